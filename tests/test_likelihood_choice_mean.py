# Generated from nbs/likelihood/choice/mean.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

import hurst_nb as hn
from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import simulate


def test_the_mean_is_the_slope_of_the_channels_from_end_to_end():
    import math

    mixing, f = np.array([[1, 0.1], [0.5, 1]]), np.array([2.0**-9, 2.0**-3])
    scores = []
    for seed in range(12):
        solution = solve(simulate(2**14, [0.3, 0.8], mixing=mixing, rng=seed), limits=tuple(f))
        spectra = [
            np.sin(np.pi * h) * math.gamma(2 * h + 1) * (2 * np.pi * f) ** -(2 * h + 1)
            for h in (0.3, 0.8)
        ]
        truth = np.mean(-np.diff(np.log(mixing**2 @ spectra)) / np.diff(np.log(f)))
        scores.append((solution.mean.channels.mean() - truth) / solution.mean.error)
    assert np.sqrt(np.mean(np.square(scores))) < 1.6


def test_a_resting_eeg_has_a_steady_mean_that_follows_a_tilt():
    from tools.data import data_file

    y = np.asarray(hn.clean(data_file("eegmat/Subject03_1.edf")))[:88000]
    f = np.maximum(np.fft.rfftfreq(44000), 1e-5)[:, None]
    tilted = np.fft.irfft(np.fft.rfft(y[:44000], axis=0) * f**-0.15, axis=0)
    first, second, steeper = (solve(v).mean for v in (y[:44000], y[44000:], tilted))
    assert (
        abs(first.channels.mean() - second.channels.mean())
        < 2 * np.hypot(first.error, second.error)
        < 0.25
    )
    assert steeper.channels.mean() - first.channels.mean() == pytest.approx(0.3, abs=0.06)
