# Generated from nbs/likelihood/choice/partitions.ipynb: edit the notebook, then run `make export`.
import itertools

import numpy as np
import pytest

from hurst_nb.likelihood.choice.partitions import Sources, are_apart, best_runs, run_costs
from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.model.synthesis import simulate


@pytest.mark.parametrize("seed", range(5))
def test_the_best_runs_are_the_best_of_all(seed):
    rng = np.random.default_rng(seed)
    values, weights = np.sort(rng.random(8)), rng.random(8) + 0.1

    def cost(cuts):
        runs = zip(np.split(values, cuts), np.split(weights, cuts), strict=True)
        return sum(w @ (v - np.average(v, weights=w)) ** 2 for v, w in runs)

    assert best_runs(run_costs(values, weights), 3)[1:-1] == min(
        itertools.combinations(range(1, 8), 2), key=cost
    )


def test_an_even_spread_is_not_apart():
    spread, pairs = (
        Sources(single_law(usable(gather(simulate(2**13, h, rng=0)).bands)))
        for h in (np.linspace(0.3, 0.7, 10), [0.3] * 5 + [0.7] * 5)
    )
    assert are_apart(pairs, 2)
    assert not are_apart(spread, 2)
