# Generated from nbs/likelihood/rivals.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.likelihood.rivals import _Floor, disadvantage, richer
from hurst_nb.model.synthesis import simulate


def test_short_memory_and_hidden_noise_are_covered():
    covered = []
    for seed in range(8):
        rng = np.random.default_rng(seed)
        short = signal.lfilter([1], [1, -0.3], rng.standard_normal((1024, 1)), axis=0)
        noisy = simulate(1024, [0.85], kind="noise", rng=rng) + rng.standard_normal((1024, 1))
        for x, beta in ((short, 0), (noisy, 0.7)):
            low, high = solve(x).intervals[0]
            covered.append(low <= beta <= high)
    assert sum(covered) >= 13  # of 16


def test_a_floor_of_fixed_share_pays_only_its_deviance():
    found = solve(simulate(1024, [0.7], kind="noise", rng=0))
    fit, judge = found.fit, found.search.judge
    floored = richer(fit, found.terms, judge)[-1]
    assert isinstance(floored.model.others[-1].term, _Floor)
    worse = (floored.deviance - fit.deviance) / judge.check(fit).scale
    assert disadvantage(floored, fit, judge) == pytest.approx(max(worse, 0))
    assert worse > -1  # or a price of 1 would not show


def test_a_long_clean_series_keeps_a_narrow_interval():
    low, high = solve(simulate(2**15, [0.7], kind="noise", rng=0)).intervals[0]
    assert low < 0.4 < high < low + 0.08
