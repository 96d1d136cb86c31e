# Generated from nbs/likelihood/uncertainty.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.fitting import Likelihood
from hurst_nb.likelihood.invariant import trend_directions
from hurst_nb.likelihood.uncertainty import (
    final_exponents,
    resampled_exponents,
)
from hurst_nb.model.synthesis import simulate


def _final(y, sizes, octaves):
    likelihood = Likelihood(block_spectra(y).select(octaves), "fbm")
    start = likelihood.start(np.array(sizes), trend_directions(likelihood.blocks))
    return final_exponents(likelihood, start, alpha=0.01)


@pytest.mark.parametrize(("hurst", "sizes"), [([0.3], [1]), ([0.4, 0.4, 0.7], [2, 1])])
def test_standard_errors_match_the_scatter_over_runs(hurst, sizes):
    paths = simulate(2**13, hurst, cov=0.3, mixing="gaussian", size=50, rng=3)
    results = [_final(y, sizes, (1, 9)) for y in paths]
    scores = np.array([(r.hurst - np.unique(hurst)) / r.standard_error for r in results])
    assert np.abs(scores.mean(axis=0)).max() < 4 / np.sqrt(50)
    np.testing.assert_allclose(scores.std(axis=0), 1, atol=3.5 / np.sqrt(2 * 50))


def test_resampling_agrees_with_the_curvature():
    result = _final(simulate(2**14, [0.4, 0.8], cov=0.3, mixing="gaussian", rng=5), [1, 1], (1, 10))
    spread = resampled_exponents(result, n_resamples=100, rng=0).std(axis=0)
    np.testing.assert_allclose(spread, result.standard_error, rtol=0.35)  # each is known to 10%


def test_many_independent_sources_are_not_drawn_together():
    y = simulate(2**13, [0.2] * 16 + [0.8] * 16, mixing="gaussian", rng=4)
    result = _final(y, [16, 16], (1, 8))
    assert np.all(np.abs(result.hurst - [0.2, 0.8]) < 4 * result.standard_error)
    assert result.standard_error.max() < 0.004
