# Generated from nbs/likelihood/terms/power_laws.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.terms.power_laws import (
    Motion,
    Noise,
)


@pytest.mark.parametrize("hurst", [0.25, 0.5, 0.75])
def test_the_noise_beyond_its_range_is_a_motion_under_exposure(hurst):
    from hurst_nb import analyze, simulate

    frames = simulate(2**17, [hurst], rng=0).reshape(-1, 32).mean(axis=1)
    low, high = analyze(frames, kind="motion").confidence_interval[0]
    assert low < hurst < high < low + 0.15


@pytest.mark.parametrize("hurst", [0.1, 0.5, 0.8])
def test_the_noise_has_the_covariance_of_fractional_gaussian_noise(hurst):
    from scipy.integrate import quad

    def covariance(lag):
        return quad(
            lambda f: (
                np.exp(Noise().log_shape(np.array([f]), 2 * hurst - 1))[0]
                * np.cos(2 * np.pi * f * lag)
            ),
            0,
            0.5,
        )[0]

    for lag in (1, 3):
        closed = ((lag + 1) ** (2 * hurst) - 2 * lag ** (2 * hurst) + (lag - 1) ** (2 * hurst)) / 2
        assert covariance(lag) / covariance(0) == pytest.approx(closed, abs=5e-4)


def test_the_folded_sum_is_hurwitz_zeta():
    from scipy.special import zeta

    f = np.linspace(0.01, 0.5, 9)
    for beta in (1.05, 2.0, 3.5):
        np.testing.assert_allclose(
            Motion().log_shape(f, beta), np.log(zeta(beta, f) + zeta(beta, 1 - f)), atol=3e-3
        )
