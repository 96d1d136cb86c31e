# Generated from nbs/likelihood/octaves.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.core.errors import InputError, TooShortError
from hurst_nb.likelihood.octaves import choose_octaves
from hurst_nb.model.synthesis import simulate


def _choose(y, octaves=None):
    return choose_octaves(y, octaves=octaves, wavelet="sym3")


@pytest.mark.parametrize("hurst", [0.1, 0.5, 0.9])
def test_exact_fbm_keeps_every_octave(hurst):
    chosen = _choose(simulate(2**14, [hurst] * 2, mixing="gaussian", rng=1))
    assert (chosen.holds, chosen.blocks.span) == (True, (1, 10))


def test_a_high_pass_filter_costs_only_coarse_octaves():
    y = simulate(2**15, [0.7] * 2, kind="noise", rng=2)
    chosen = _choose(signal.sosfilt(signal.butter(4, 2.0**-9, "high", output="sos"), y, axis=0))
    assert chosen.holds
    assert chosen.blocks.span[0] == 1
    assert 6 <= chosen.blocks.span[1] <= 10


@pytest.mark.parametrize("period", [5.3, 16, 50, 333.3, 4000])
def test_no_range_scales_for_a_sine(period):
    assert not _choose(np.sin(2 * np.pi * np.arange(2**14) / period)[:, None]).holds


@pytest.mark.parametrize("band", [(0.3, 0.5), (0.064, 0.096), (0.01, 0.03)])
def test_no_range_scales_for_a_band_passed_noise(band):
    noise = np.random.default_rng(3).standard_normal((2**15, 2))
    assert not _choose(
        signal.sosfilt(signal.butter(4, band, "band", output="sos"), noise, axis=0)
    ).holds


def test_a_strictly_periodic_signal_and_a_single_octave_are_refused():
    with pytest.raises(InputError, match="periodic"):
        _choose((np.arange(4096.0) % 2)[:, None])
    with pytest.raises(InputError, match="at least two"):
        _choose(simulate(4096, [0.5], rng=0), (3, 3))


def test_the_remedies_for_a_short_recording_work():
    y = np.random.default_rng(4).standard_normal((531, 31))
    with pytest.raises(TooShortError, match=r"at least 524 samples.*at most 13 channels"):
        _choose(y[:250])
    assert _choose(y[:524]).holds
    assert _choose(y[:250, :13]).holds
    for short in (y[:523], y[:250, :14]):
        with pytest.raises(TooShortError):
            _choose(short)
