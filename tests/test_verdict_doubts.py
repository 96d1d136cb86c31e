# Generated from nbs/verdict/doubts.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

import hurst_nb as hn


@pytest.mark.parametrize("period", [5.3, 333.3])
def test_no_range_scales_for_a_sine(period):
    assert not hn.cluster(np.sin(2 * np.pi * np.arange(2**12) / period)).scales


@pytest.mark.parametrize("band", [(0.3, 0.5), (0.01, 0.03)])
def test_no_range_scales_for_a_band_passed_noise(band):
    noise = np.random.default_rng(3).standard_normal((2**14, 1))
    passed = signal.sosfilt(signal.butter(4, band, "band", output="sos"), noise, axis=0)
    assert not hn.cluster(passed).scales


def test_a_short_record_raises_a_doubt_and_a_long_one_none():
    y = hn.simulate(2**14, [0.5, 0.5, 0.7, 0.7], mixing="gaussian", rng=4)
    assert "cannot tell" in " ".join(hn.cluster(y[:160]).notes)
    assert hn.cluster(y).conclusive
