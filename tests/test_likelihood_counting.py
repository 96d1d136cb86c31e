# Generated from nbs/likelihood/counting.ipynb: edit the notebook, then run `make export`.
import itertools

import numpy as np
import pytest

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.counting import _best_runs, _run_costs, count_exponents
from hurst_nb.likelihood.goodness import check_fit
from hurst_nb.model.synthesis import simulate


def test_dynamic_programming_finds_the_cheapest_partition():
    slopes = np.sort(np.random.default_rng(0).standard_normal(9))

    def cost(cuts):
        return sum(len(run) * run.var() for run in np.split(slopes, cuts))

    for n_clusters in range(1, 10):
        best = min(itertools.combinations(range(1, 9), n_clusters - 1), key=cost)
        assert _best_runs(_run_costs(slopes), n_clusters) == (0, *best, 9)


@pytest.mark.parametrize(
    ("hurst", "cov"),
    [
        ([0.8] * 6, 0.5),
        ([0.7] * 3 + [0.75] * 3, 0.5),
        ([0.4, 0.6, 0.6, 0.6, 0.8, 0.8], 0.5),
        ([0.2, 0.4, 0.6, 0.8], None),
        ([0.3], None),
    ],
)
def test_the_sizes_are_recovered(hurst, cov):
    y = simulate(2**16, hurst, cov=cov, mixing="gaussian", rng=11)
    candidates, chosen = count_exponents(
        check_fit(block_spectra(y).select((1, 12))), alpha=0.01, rng=0
    )
    assert list(candidates[chosen - 1].fit.sizes) == list(np.unique(hurst, return_counts=True)[1])
