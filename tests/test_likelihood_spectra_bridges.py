# Generated from nbs/likelihood/spectra/bridges.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.spectra.bridges import Bridged
from hurst_nb.model.synthesis import simulate


def gappy(hurst, n=3000, share=0.15, seed=0):
    y = simulate(n + 1, [hurst], rng=seed)
    y = np.diff(y, axis=0) if hurst < 0.5 else y[1:]
    y[1:-1][np.random.default_rng(seed).random(n - 2) < share] = np.nan
    return y


def test_straight_bridges_are_linear_interpolation_across_chunks():
    y, rows = gappy(0.7, 70_000), np.arange(70_000)
    seen, grid = np.isfinite(y[:, 0]), Bridged(y)
    found = np.vstack([grid[k : k + 999] for k in range(0, 70_000, 999)])
    np.testing.assert_allclose(found[:, 0], np.interp(rows, rows[seen], y[seen, 0]), atol=1e-9)


def test_a_rough_noise_is_bridged_with_less_error_and_within_its_stretch():
    whole, y, rows = gappy(0.2, share=0), gappy(0.2), np.arange(3000)
    seen, found = np.isfinite(y[:, 0]), Bridged(y)[:]
    straight = np.interp(rows, rows[seen], y[seen, 0])
    assert np.var(found - whole) < 0.6 * np.var(straight - whole[:, 0])
    y[1500] = np.nan
    taps = Bridged(y, np.array([1500])).taps(rows)
    assert ((taps.rows > 1500) == (taps.places > 1500)).all()
    np.testing.assert_allclose(np.sum(taps.weights * taps.rows, axis=0), taps.places)


@pytest.mark.parametrize(("hurst", "jump"), [(0.2, 2), (0.49, 3), (0.5, 20), (0.9, 20)])
def test_seams_jumps_and_long_gaps_stay_open(hurst, jump):
    y = gappy(hurst)
    y[1000:] += jump * np.nanstd(y if hurst < 0.5 else np.diff(y, axis=0))
    y[[500, 1000]] = y[2000:2012] = np.nan
    left_open = np.flatnonzero(np.isnan(Bridged(y, np.array([500]))[:]))
    assert {500, 1000, 2005} <= set(left_open)
    assert np.abs(left_open[:, None] - [500, 1000, 2005]).min(axis=1).max() < 20
