# Generated from nbs/likelihood/spectra/response.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.spectra.bridges import Bridged
from hurst_nb.likelihood.spectra.cosines import cosine_frequencies, cosines
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.tones import Tone
from hurst_nb.model.synthesis import simulate


def covariance(times, hurst, motion):
    lags = np.abs(times[:, None] - times)
    power = [np.abs(lags + shift) ** (2 * hurst) / 2 for shift in (-1, 0, 1)]
    return -power[1] if motion else power[0] - 2 * power[1] + power[2]


def spectrum(f, hurst, motion):
    from scipy.special import gamma, zeta

    p = 2 * hurst + 1
    shape = zeta(p, f) + zeta(p, 1 - f)
    steps = 1 if motion else 4 * np.sin(np.pi * f) ** 2
    return gamma(p) * np.sin(np.pi * hurst) * (2 * np.pi) ** -p * shape * steps


def pattern(name, n=700):
    rng, rows = np.random.default_rng(0), np.arange(n)
    times = {
        "random": rows[rng.random(n) > 0.15],
        "weekdays": rows[rows % 7 < 5],
        "nights": rows[rows % 24 < 16],
    }[name]
    return times - times[0]


def observe(values, times):
    y = np.full((times[-1] + 1, values.shape[1]), np.nan)
    y[times] = values
    return y


def in_channels(bands):
    return bands.project(np.linalg.inv(bands.basis)).select(bands.counts > 1.5)


GAPS = ["random", "weekdays", "nights"]


@pytest.mark.parametrize("name", GAPS)
@pytest.mark.parametrize("hurst", [0.2, 0.9])
@pytest.mark.parametrize("motion", [True, False])
def test_the_kernel_and_the_counts_match_the_covariance_of_the_signal(name, hurst, motion):
    times = pattern(name)
    exact = covariance(times, hurst, motion)
    pinned = exact - motion * (exact[0] + exact[0][:, None]) + 1e-9 * np.eye(len(times))
    values = np.linalg.cholesky(pinned) @ np.random.default_rng(1).normal(size=(len(times), 1))
    y = observe(values, times)
    found, grid = gather(y), Bridged(y)
    bands = in_channels(found.bands)
    grid.samples = observe(np.eye(len(times)), times)
    grid.shape = grid.shape[0], len(times)
    filters, f = cosines(grid[:]), cosine_frequencies(grid.shape[0])
    member = 1.0 * ((bands.edges[:, :1] <= f) & (f < bands.edges[:, 1:]))
    between = filters @ exact @ filters.T
    sums = member @ np.diag(between)
    errors = np.log(bands.kernel @ spectrum(bands.nodes, hurst, motion) * member.sum(1) / sums)
    assert bands.counts @ errors**2 / 2 < 0.3  # where chance gives 1 for each band
    x = np.log(bands.frequencies) - np.average(np.log(bands.frequencies), weights=bands.counts)
    slope = member.T @ (bands.counts * x / sums)
    assert 0.75 < slope @ between**2 @ slope / (bands.counts @ x**2) < 1.35
    assert found.n_used >= len(times) - 3


def test_a_long_recording_has_its_expected_spectrum_in_every_octave():
    rng = np.random.default_rng(0)
    y = rng.standard_normal((150_000, 2)).cumsum(axis=0)
    y[rng.random(y.shape) < 0.04] = np.nan
    bands = in_channels(gather(y).bands).merged(1)
    ratios = np.einsum("baa->b", bands.spectra) / 2 / (bands.kernel @ spectrum(bands.nodes, 0.5, 1))
    assert np.abs(np.log(ratios) * np.sqrt(bands.counts)).max() < 4
    assert bands.frequencies[0] < 1e-4


@pytest.mark.parametrize("name", ["random", "weekdays"])
def test_a_strong_tone_goes_at_the_true_times(name):
    times = pattern(name, 3000)
    steps = np.sqrt(np.diff(times, prepend=0)) * np.random.default_rng(0).normal(size=len(times))
    walk, spectra = steps.cumsum()[:, None], []
    for amplitude in (0, 100):
        y = observe(walk + amplitude * np.sin(0.6 * times)[:, None], times)
        found = gather(y, tones=[Tone(0.0955, 1e-3)])
        spectra.append(in_channels(found.bands).spectra)
    np.testing.assert_allclose(*spectra, rtol=0.1)
    assert found.tone_power[0, 0] == pytest.approx(100**2 / 2, rel=0.02)


def test_the_levels_of_pieces_do_not_matter():
    rng, y = np.random.default_rng(0), simulate(6000, [0.3], rng=0)
    seams = np.cumsum(rng.integers(20, 200, 40))
    y[seams] = y[rng.random(6000) < 0.1] = np.nan
    levels = rng.normal(size=41)[np.searchsorted(seams, np.arange(6000))]
    plain, moved = (
        in_channels(gather(y + k * levels[:, None], seams=seams).bands) for k in (0, 500)
    )
    np.testing.assert_allclose(plain.spectra, moved.spectra, rtol=1e-6)
