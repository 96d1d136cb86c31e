# Generated from nbs/likelihood/fit/goodness.ipynb: edit the notebook, then run `make export`.
from dataclasses import replace

import numpy as np
import pytest

from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.fit.goodness import channel_misfit, dispersion, goodness
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable


def test_chi_squared_has_its_degrees_of_freedom_and_bursts_raise_the_dispersion():
    rng = np.random.default_rng(0)
    x = rng.standard_normal((2**15, 8))
    bands = usable(gather(x).bands)
    assert dispersion(bands) < 1.2
    # With next to no allowance for chance, the scale is χ² for each degree of freedom.
    assert goodness(single_law(bands), 1e-6).scale == pytest.approx(1, abs=0.1)
    loudness = np.repeat(rng.permutation([1.0] * 96 + [3.0] * 32), 256)[:, None]
    truth = np.mean(loudness**4) / np.mean(loudness**2) ** 2
    assert 0.7 * truth < dispersion(usable(gather(x * loudness).bands)) < 1.7 * truth


def test_a_peak_in_one_direction_of_many_shows_in_the_channels_alone():
    from scipy.signal import lfilter

    rng = np.random.default_rng(2)
    noise = rng.standard_normal((2**13, 48))
    assert channel_misfit(single_law(usable(gather(noise).bands)), 1) == 0
    peak = lfilter([1], [1, 0, 0.8], rng.standard_normal((2**13, 1)), axis=0)
    fit = single_law(usable(gather(noise + peak).bands))
    assert goodness(fit, 2).pvalue > 0.05
    assert channel_misfit(fit, 2) > 0.3


def test_the_misfit_is_the_relative_error():
    bands = usable(gather(np.random.default_rng(1).standard_normal((2**16, 2))).bands)
    errors = 1 + 0.2 * (-1.0) ** np.arange(len(bands.counts))
    bent = replace(bands, scatter=bands.scatter * errors[:, None, None])
    assert goodness(single_law(bent), 1).misfit == pytest.approx(0.2, abs=0.02)
