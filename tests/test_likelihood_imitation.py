# Generated from nbs/likelihood/imitation.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.choice.families import family_of
from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.likelihood.imitation import undisguised
from hurst_nb.model.synthesis import simulate


@pytest.mark.parametrize("family", ["fbm", "plain"])
def test_each_family_is_recognised_under_a_rhythm(family):
    rng, f = np.random.default_rng(0), np.fft.rfftfreq(2**12)

    def shaped(gain):
        return np.fft.irfft(np.fft.rfft(rng.standard_normal(2**12)) * gain)

    y = simulate(2**12, [0.7], rng=rng)[:, 0] if family == "fbm" else shaped((6 * f + 1e-3) ** -1.2)
    found = solve((y + shaped(30 * np.exp(-(((f - 0.04) / 0.01) ** 2))))[:, None])
    fit = undisguised(found.fit, found.search.judge)
    assert family_of(fit.model) == family
    assert fit.model.beta == pytest.approx([2.4], abs=0.1)
