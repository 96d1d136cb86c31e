# Generated from nbs/likelihood/choice/uncertainty.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.choice.uncertainty import (
    resampled_values,
    standard_error,
    value_gradient,
)
from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.fit.curvature import Curvature
from hurst_nb.likelihood.fit.goodness import dispersion
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.likelihood.terms.power_laws import Fractional


def test_the_error_of_white_noise_is_that_of_the_closed_form():
    fit = single_law(
        usable(gather(np.random.default_rng(0).standard_normal((2**14, 1))).bands), Fractional
    )
    local = Curvature(fit)
    closed = 2 * np.sqrt(6 / np.pi**2 / 2**14)  # of β = 2d, for a fractionally integrated noise
    assert closed < standard_error(local, value_gradient(local, 0), Judge(1.0)) < 1.35 * closed
    spreads = []
    for seed in range(4):  # one series' 32 blocks leave a bootstrap uncertain by a quarter
        bands = usable(gather(np.random.default_rng(seed).standard_normal((2**14, 1))).bands)
        spreads.append(resampled_values(single_law(bands, Fractional), n_resamples=40, rng=0).std())
    assert np.mean(spreads) == pytest.approx(closed, rel=0.3)


def test_intervals_cover_when_loudness_comes_in_bursts():
    scores = []
    for seed in range(40):
        rng = np.random.default_rng(seed)
        steps = (
            rng.standard_normal((2**12, 2))
            * np.exp(0.7 * rng.standard_normal(64)).repeat(64)[:, None]
        )
        bands = usable(gather(steps.cumsum(axis=0)).bands)
        local = Curvature(fit := single_law(bands))
        scores.append(
            (fit.model.beta[0] - 2)
            / standard_error(local, value_gradient(local, 0), Judge(dispersion(bands)))
        )
    assert 0.5 < np.std(scores) < 1.25
