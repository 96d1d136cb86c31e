# Generated from nbs/likelihood/spectra/passband.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.passband import (
    line_under_peaks,
    pass_band,
)
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.model.synthesis import simulate
from hurst_nb.studies.nuisances import Scene


@pytest.mark.parametrize("hurst", [0.05, 0.5, 0.95])
@pytest.mark.parametrize("kind", ["noise", "motion"])
def test_a_power_law_has_no_cliff(hurst, kind):
    assert pass_band(usable(gather(simulate(3000, [hurst], kind=kind, rng=0)).bands)).shoulders == (
        0,
        1,
    )


def test_a_filter_is_found_and_a_strong_rhythm_is_not():
    plain, filtered = (
        Scene((0.3,), 1, 1, "bell", passband=edges).draw(1) for edges in (None, (1, 40))
    )
    assert pass_band(usable(gather(plain).bands)).shoulders == (0, 1)
    found = pass_band(usable(gather(filtered).bands))
    assert 0.7 < 250 * found.shoulders[0] < 1.4
    assert 20 < 250 * found.shoulders[1] < 45
    assert 1 < 250 * found.flat[0] < 250 * found.flat[1] < 30


def test_the_line_ignores_a_peak():
    x = np.linspace(0, 4, 40)
    logs = -1.5 * x + 2 * np.exp(-(((x - 3) / 0.2) ** 2))
    assert line_under_peaks(x, logs, np.full(40, 500.0))[0] @ logs == pytest.approx(-1.5, abs=0.03)
    assert np.polyfit(x, logs, 1)[0] > -1.4


def test_the_far_side_of_two_rhythms_above_a_knee_is_no_cliff():
    for seed in range(6):
        bands = usable(gather(Scene((0.3,), 2, 2, "bell", knee=2).draw(seed)).bands)
        assert pass_band(bands).shoulders[1] == 1
