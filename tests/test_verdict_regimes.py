# Generated from nbs/verdict/regimes.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

import hurst_nb as hn


def pair(rng, half_life):
    walk = rng.standard_normal(4000).cumsum()
    spread = signal.lfilter([0.5], [1, -(0.5 ** (1 / half_life))], rng.standard_normal(4000))
    return np.c_[walk + spread, 2 * walk - spread]


@pytest.mark.parametrize("half_life", [3, 8])
def test_a_cointegrated_pair_has_two_exponents_at_slow_scales_and_one_at_fast(half_life):
    rng, right = np.random.default_rng(half_life), 0
    for _ in range(10):
        y = pair(rng, half_life)
        slow, fast = (hn.analyze(y, regime=regime) for regime in ("slow", "fast"))
        counts = [len(regime.beta) for regime in slow.regimes]
        right += counts == [2, 1] and np.allclose([*slow.beta, *fast.beta], [0, 2, 2], atol=0.5)
    assert right >= 8


def test_correlated_sources_with_different_exponents_do_not_bend():
    draws = (
        hn.simulate(2**13, [0.3, 0.5, 0.7], cov=0.5, mixing="gaussian", rng=k) for k in range(10)
    )
    assert [len(hn.analyze(y).regimes) for y in draws] == [1] * 10
