# Generated from nbs/change/lines.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.change.lines import common_slopes, log_spectra_of
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable


def _bent(rng, n, fs, tilt=0.0, alpha=3.0):
    f = np.fft.rfftfreq(n, 1 / fs)[1:]
    power = f**-tilt * (1 / (2 + f**1.5) + alpha / 30 * np.exp(-((f - 10) ** 2) / 3))
    white = np.fft.rfft(rng.standard_normal((n, 4)), axis=0)
    y = np.fft.irfft(white * np.r_[0, np.sqrt(power)][:, None], axis=0)
    return log_spectra_of(usable(gather(y).bands, (1 / fs, 40 / fs)), fs)


@pytest.mark.parametrize(("tilt", "alpha"), [(0.3, 3), (0, 30)])
def test_a_tilt_is_found_and_a_rhythm_is_not_across_rates_and_lengths(tilt, alpha):
    rng = np.random.default_rng(2)
    pair = [_bent(rng, 2**16, 250), _bent(rng, 2**14, 160, tilt, alpha)]
    beta, variances, shape = common_slopes(pair, [False, True])
    error = np.sqrt(variances.sum() + shape)
    assert error < 0.04
    assert beta[1] - beta[0] == pytest.approx(tilt, abs=3 * error)
