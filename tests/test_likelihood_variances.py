# Generated from nbs/likelihood/variances.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
import pywt

from hurst_nb.likelihood.variances import FAMILIES, Family, _octave_filters
from hurst_nb.model.synthesis import simulate
from hurst_nb.scaling.wavelets import transform


def _curve(name, wavelet, hurst, octaves):
    family = Family(name, wavelet, octaves, np.ones(len(octaves)))
    logs = family.log_covariances(np.array([hurst]), np.array([hurst > 0]))[:, 0, 0]
    return logs - logs[0]


@pytest.mark.parametrize("name", FAMILIES)
def test_white_noise_and_random_walk_match_their_haar_closed_forms(name):
    octaves = np.arange(1, 15)
    walk = np.log((4.0**octaves + 2) / 12)
    np.testing.assert_allclose(_curve(name, "haar", 0.5, octaves), walk - walk[0], atol=1e-4)
    np.testing.assert_allclose(_curve(name, "sym3", -0.5, octaves), 0, atol=1e-4)


@pytest.mark.parametrize("hurst", [-1.5, -0.2, 0.0, 0.3, 1.0, 1.9])
def test_fractional_variances_match_the_integral_of_the_spectrum(hurst):
    frequency = (np.arange(2**14) + 0.5) * np.pi / 2**14
    density = (2 * np.sin(frequency / 2)) ** -(2 * hurst + 1)
    integrals = [
        np.abs(np.polyval(taps, np.exp(1j * frequency))) ** 2 @ density
        for taps in _octave_filters(pywt.Wavelet("db3"))[:5]
    ]
    expected = np.log(integrals) - np.log(integrals[0])
    np.testing.assert_allclose(
        _curve("fractional", "db3", hurst, np.arange(1, 6)), expected, atol=1e-3
    )


@pytest.mark.parametrize(("hurst", "kind"), [(0.05, "motion"), (0.9, "motion"), (0.8, "noise")])
def test_fbm_variances_match_simulation(hurst, kind):
    details = transform(simulate(2**17, [hurst], kind=kind, rng=3), octaves=(1, 5))
    seen = np.log([np.mean(d**2) for d in details.values()])
    errors = np.sqrt([2.5 / len(d) for d in details.values()])
    exact = _curve("fbm", "sym3", hurst - (kind == "noise"), np.arange(1, 6))
    assert np.all(np.abs(seen - seen[0] - exact) < 4 * np.hypot(errors, errors[0]))
