# Generated from nbs/likelihood/invariant.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.invariant import dispersion, invariant_test
from hurst_nb.model.synthesis import simulate


def _test(y):
    return invariant_test([block_spectra(y).select((1, 7))])


def test_the_statistic_is_unchanged_by_mixing_and_units():
    rng = np.random.default_rng(5)
    y = simulate(2**12, [0.5, 0.52, 0.54], rng=rng)
    remixed = y @ rng.standard_normal((3, 3)) * [1e-6, 1, 1e6]
    assert _test(remixed) == pytest.approx(_test(y), rel=1e-6)


def test_white_noise_follows_the_chi_squared_law_with_unit_dispersion():
    rng = np.random.default_rng(6)
    noises = rng.standard_normal((200, 2**11, 3))
    statistics, pvalues = np.transpose([_test(y) for y in noises])
    assert statistics.mean() == pytest.approx(5, abs=4 * np.sqrt(10 / 200))
    assert np.mean(pvalues <= 0.2) == pytest.approx(0.2, abs=4 * np.sqrt(0.16 / 200))
    ratios = [dispersion(block_spectra(y).select((1, 7)))[0] for y in noises[:50]]
    assert np.mean(ratios) == pytest.approx(1, abs=4 * np.std(ratios) / np.sqrt(50))


def test_a_difference_is_found_and_the_pvalue_is_never_zero():
    assert _test(simulate(2**13, [0.4, 0.7], mixing="gaussian", rng=7))[1] == 1 / 2000
