# Generated from nbs/recordings/defects/offsets.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.recordings.defects.offsets import (
    offset_rows,
)


def station(rng, n=3650):
    k = np.arange(1, n)
    flicker = signal.fftconvolve(rng.standard_normal(n), np.r_[1, np.cumprod((k - 0.5) / k)])[:n]
    rows = np.arange(1, 5) * 700 + rng.integers(-200, 200, 4)
    levels = (np.arange(n)[:, None] >= rows) @ rng.choice([-10, 10], 4)
    return flicker + rng.standard_normal(n) + levels, rows


def test_offsets_are_found_where_they_are():
    rng, found = np.random.default_rng(1), 0
    for _ in range(10):
        positions, rows = station(rng)
        found += len(set(offset_rows(positions)) & set(rows.tolist()))
    assert found >= 32  # of 40


@pytest.mark.parametrize("freedom", [2, 4, 8, 1000])
def test_noises_walks_and_spikes_have_no_offsets(freedom):
    rng, false = np.random.default_rng(freedom), 0
    for _ in range(30):
        noise = rng.standard_t(freedom, 4000)
        for x in (noise, noise.cumsum(), noise + 30 * (np.arange(4000) == 999)):
            false += len(offset_rows(x))
    assert false == 0
