# Generated from nbs/reproductions/classic-series.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

import hurst_nb as hn
from tools.data import data_file


@pytest.mark.parametrize(
    ("name", "options", "known"),
    [
        ("NileMin.txt", {}, (0.84, 0.9)),
        ("cetml1659on.dat", {}, (0.68, 0.68)),
        ("tippecanoe-river.txt", {"log": True, "octaves": (8, 11)}, (0.82, 0.82)),
    ],
)
def test_the_known_value_is_in_the_interval(name, options, known):
    result = hn.analyze(data_file(name), **options)
    low, high = result.confidence_interval[0]
    assert result.kind == "noise"
    assert 0.5 < low < min(known) <= max(known) < high


def test_the_river_names_its_season_and_its_bend():
    result = hn.analyze(data_file("tippecanoe-river.txt"), log=True)
    periods = [term.parameters["period"] for term in result.terms if term.name == "cycle"]
    assert periods[0] == pytest.approx(365.25, abs=1)
    slow, fast = result.regimes[0], result.regimes[-1]
    assert slow.beta_interval[0, 1] < fast.beta_interval[0, 0]


@pytest.mark.parametrize("gap", [slice(500, 510), slice(2000, 2001)])
def test_a_small_gap_hardly_moves_the_traffic(gap):
    x = np.array(hn.read(data_file("ethernetTraffic.txt")))
    whole = hn.analyze(x)
    x[gap] = np.nan
    gappy = hn.analyze(x)
    assert gappy.kind == "noise"
    assert gappy.centers == pytest.approx(whole.centers, abs=0.03)
    assert gappy.confidence_interval[0, 0] < whole.centers[0] < gappy.confidence_interval[0, 1]


def test_brain_regions_get_an_answer():
    recording = hn.read(data_file("brainHCP.csv"))
    result = hn.analyze(recording, columns=["FAG", "FAD", "V1G", "V1D"], mixing="none")
    assert result.scales
    assert np.all(result.channel_interval[:, 1] > 0.5)
    # A region and its mirror image in the other hemisphere work together.
    assert min(result.long_run_correlation[0, 1], result.long_run_correlation[2, 3]) > 0.5
