# Generated from nbs/likelihood/choice/verdict.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.likelihood.choice.verdict import count_doubts, has_power_law, ladder, warnings
from hurst_nb.model.synthesis import simulate


@pytest.mark.parametrize("period", [5.3, 333.3])
def test_no_range_scales_for_a_sine(period):
    assert not has_power_law(solve(np.sin(2 * np.pi * np.arange(2**12) / period)[:, None]))


@pytest.mark.parametrize("band", [(0.3, 0.5), (0.01, 0.03)])
def test_no_range_scales_for_a_band_passed_noise(band):
    noise = np.random.default_rng(3).standard_normal((2**14, 1))
    assert not has_power_law(
        solve(signal.sosfilt(signal.butter(4, band, "band", output="sos"), noise, axis=0))
    )


def test_a_short_record_raises_a_doubt_and_a_long_one_none():
    y = simulate(2**14, [0.5, 0.5, 0.7, 0.7], mixing="gaussian", rng=4)
    short, long = solve(y[:160]), solve(y)
    assert "cannot tell" in " ".join(warnings(short, ladder(short)))
    assert warnings(long, ladder(long)) == []


def test_a_rising_power_law_is_doubted_only_beside_a_broad_term():
    from scipy.signal import lfilter

    from hurst_nb.likelihood.choice.solution import solve
    from hurst_nb.model.synthesis import simulate

    x = simulate(2**14, [0.15, 0.8], kind="noise", rng=0)
    for y, doubted in ((x, False), (lfilter([1], [1, -0.4], x, axis=0), True)):
        found = solve(y)
        assert any("rises" in doubt for doubt in count_doubts(found, ladder(found))) == doubted


def test_an_exponent_too_steep_to_measure_is_doubted():
    from dataclasses import replace

    from hurst_nb.likelihood.choice.solution import solve
    from hurst_nb.model.synthesis import simulate

    found = solve(simulate(2**12, [0.2, 0.8], rng=0))
    for result, doubted in ((found, False), (replace(found, beta=np.array([1.4, 6.5])), True)):
        assert any("steeply" in doubt for doubt in count_doubts(result, ladder(found))) == doubted
