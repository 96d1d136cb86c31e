# Generated from nbs/api/results/findings.ipynb: edit it, then run `make export`.
import json

import pytest

from hurst_nb.api.analysis import load
from hurst_nb.core.errors import InputError
from tools.cells import ROOT


@pytest.mark.parametrize("name", ["comparison", "track"])
@pytest.mark.parametrize("version", [2, 3, 4])
def test_a_comparison_or_a_track_of_each_format_opens_whole(version, name):
    path = ROOT / "nbs" / "results" / "formats" / f"version-{version}-{name}.json"
    saved, result = json.loads(path.read_text()), load(path)
    again = json.loads(result.to_json())
    assert [key for key, value in saved.items() if again[key] != value] in ([], ["format_version"])
    assert "<img" in result.to_html() or "<svg" in result.to_html()


def test_the_first_saved_comparison_and_track_still_open():
    folder = ROOT / "nbs" / "results" / "formats"
    comparison, track = (
        load(folder / f"version-2-{name}.json") for name in ("comparison", "track")
    )
    assert comparison.to_frame().difference[0] == pytest.approx(0.4, abs=0.1)
    assert track.changes.tolist() == [512]
    newer = json.loads(track.to_json()) | {"format_version": 99}
    with pytest.raises(InputError, match="Upgrade"):
        load(json.dumps(newer))
