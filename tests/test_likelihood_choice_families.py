# Generated from nbs/likelihood/choice/families.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.likelihood.choice.families import family_fits, family_of, handicap
from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.fit.deviance import Fit
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.rivals import held_at
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.likelihood.terms.power_laws import Fractional
from hurst_nb.model.synthesis import random_mixing, simulate


def test_a_fractionally_integrated_noise_is_recognised():
    lags = np.arange(1, 2**12)
    taps = np.r_[1, np.cumprod((lags - 1.3) / lags)]  # d = −0.3
    x = signal.fftconvolve(np.random.default_rng(0).standard_normal(2**16), taps, "valid")
    best = family_fits(single_law(usable(gather(x[:, None]).bands)), Judge(1.0))[0]
    assert (family_of(best.model), best.model.beta[0]) == (
        "fractional",
        pytest.approx(-0.6, abs=0.02),
    )


def test_a_noise_below_zero_needs_more_evidence_and_is_still_found():
    differences = np.diff(np.random.default_rng(0).standard_normal((1025, 1)), axis=0)
    found = solve(differences)
    assert found.beta[0] == pytest.approx(-2, abs=4 * found.errors[0])
    usual = single_law(found.bands, Fractional).model
    odds = [handicap(held_at(Fit(found.bands, usual), beta).model) for beta in (-1.2, -0.8)]
    assert odds[0] > odds[1]


def test_a_noise_and_a_motion_on_either_side_of_the_border_are_told_apart():
    x = np.hstack(
        [simulate(2**15, [0.8] * 2, kind="noise", rng=1), simulate(2**15, [0.2] * 2, rng=2)]
    )
    np.testing.assert_allclose(
        solve(x @ random_mixing(4, kind="gaussian", rng=3)).beta, [0.6, 1.4], atol=0.03
    )
