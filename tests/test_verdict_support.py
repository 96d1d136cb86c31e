# Generated from nbs/verdict/support.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

import hurst_nb as hn
from hurst_nb.verdict.support import towards_the_model


def test_the_two_ends_are_the_slope_and_the_model_and_the_middle_holds_both():
    slope, modelled = np.array([1.0, 0.9, 1.1]), np.array([2.0, 1.7, 2.4])
    assert towards_the_model(0, slope, modelled) == pytest.approx(slope)
    assert towards_the_model(1, slope, modelled) == pytest.approx(modelled)
    assert towards_the_model(0.5, slope, modelled) == pytest.approx([1.5, 0.9, 2.4])


def test_the_answer_does_not_jump_across_a_knee():
    white = np.random.default_rng(1).standard_normal(8192)
    poles = np.exp(-1 / np.geomspace(3, 12, 50))
    beta = [hn.analyze(signal.lfilter([1], [1, -pole], white)).beta[0] for pole in poles]
    assert [beta[0], beta[-1]] == pytest.approx([0, 2], abs=0.15)
    assert np.abs(np.diff(beta)).max() < 0.5  # a jump would be 2
