# Generated from nbs/likelihood/goodness.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.goodness import check_fit
from hurst_nb.model.synthesis import simulate


def test_the_true_model_is_rarely_rejected():
    paths = simulate(2**12, [0.3, 0.7, 0.7], cov=0.4, mixing="gaussian", size=40, rng=0)
    pvalues = np.array([check_fit(block_spectra(y).select((1, 8))).pvalue for y in paths])
    assert np.mean(pvalues < 0.05) <= 0.05 + 3 * np.sqrt(0.05 * 0.95 / 40)


def test_a_spectral_line_in_one_channel_is_rejected():
    y = simulate(2**14, [0.6] * 4, mixing="orthogonal", rng=1)
    y[:, 0] += np.sin(np.arange(len(y)) * 0.6)
    assert check_fit(block_spectra(y).select((1, 9))).pvalue < 1e-6


def test_the_family_that_made_the_data_is_chosen():
    from scipy.signal import fftconvolve

    lags = np.arange(1, 2**15)
    taps = np.r_[1, np.cumprod((lags - 0.45) / lags)]  # fractional integration of order 0.55
    pink = fftconvolve(np.random.default_rng(2).standard_normal(2**15), taps)[: 2**15, None]
    for y, family, hurst in [
        (pink, "fractional", 0.05),
        (simulate(2**15, [0.2], rng=2), "fbm", 0.2),
    ]:
        free = check_fit(block_spectra(y).select((1, 10)))
        assert free.likelihood.family.name == family
        assert free.fit.hurst == pytest.approx([hurst], abs=0.02)
