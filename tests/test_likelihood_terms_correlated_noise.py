# Generated from nbs/likelihood/terms/correlated_noise.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

import hurst_nb as hn


@pytest.mark.parametrize(("hurst", "pole"), [(0.7, 0.9), (0.85, 0.7)])
def test_an_added_autoregression_leaves_the_exponent(hurst, pole):
    rng, right = np.random.default_rng(0), 0
    for _ in range(10):
        added = signal.lfilter([(1 - pole**2) ** 0.5], [1, -pole], rng.standard_normal(2**16))
        found = hn.analyze(hn.simulate(2**16, [hurst], kind="noise", rng=rng)[:, 0] + added)
        low, high = found.confidence_interval[0] + (found.kind == "motion")
        right += low - 0.01 < hurst < high + 0.01 and high - low < 0.35
    assert right >= 8
