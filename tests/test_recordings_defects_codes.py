# Generated from nbs/recordings/defects/codes.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

import hurst_nb as hn
from hurst_nb.recordings.defects.codes import (
    find_codes,
    mark_codes,
)
from hurst_nb.recordings.recording import (
    Recording,
)


def series(name, rng, n=3000):
    return {
        "noise": lambda: 10 + rng.normal(size=n),
        "walk": lambda: 500 + rng.normal(size=n).cumsum(),
        "floods": lambda: np.round(np.exp(6 + 1.5 * rng.normal(size=n))),
        "counts": lambda: 1.0 * rng.poisson(0.3, n),
        "spikes": lambda: 1.0 * (rng.random(n) < 0.01),
        "events": lambda: (rng.random(n) < 0.05) * rng.normal(1, 0.01, n),
        "rain": lambda: np.round((rng.random(n) < 0.4) * (0.2 + rng.exponential(5, n)), 1),
        "clipped": lambda: rng.normal(size=n).clip(-1, 1),
        "packets": lambda: rng.choice([40.0, 52, 576, 1500], n),
    }[name]()


@pytest.mark.parametrize("name", ["noise", "walk", "floods", "counts", "spikes", "rain"])
@pytest.mark.parametrize("share", [0.01, 0.15, 0.6])
@pytest.mark.parametrize("codes", [[-9999], [-32768], [1e20], [-999, -9999]])
def test_a_code_is_a_gap_however_often_it_occurs(name, share, codes):
    rng = np.random.default_rng(0)
    x = series(name, rng)
    coded = rng.random(len(x)) < share
    marked = mark_codes(Recording(np.where(coded, rng.choice(codes, len(x)), x)[:, None], ("x",)))
    np.testing.assert_array_equal(np.asarray(marked)[:, 0], np.where(coded, np.nan, x))
    assert f"{coded.sum():,} values" in marked.notes[0]


@pytest.mark.parametrize(
    "name", ["noise", "walk", "floods", "counts", "spikes", "events", "rain", "clipped", "packets"]
)
def test_common_values_are_no_codes(name):
    for seed in range(20):
        assert find_codes(series(name, np.random.default_rng(seed))) == []


def test_zeros_among_heart_rates_are_codes():
    rng = np.random.default_rng(0)
    assert find_codes(rng.normal(70, 6, 3000) * (rng.random(3000) > 0.2)) == [0]


@pytest.mark.parametrize("n", [120, 4000])
def test_the_exponent_is_that_of_the_values_that_are_there(n):
    rng = np.random.default_rng(1)
    x, coded = np.exp(hn.simulate(n, 0.8, kind="noise", rng=rng)[:, 0] / 4), rng.random(n) < 0.3
    for log in (False, True):
        found, truth = (hn.analyze(np.where(coded, code, x), log=log) for code in (-9999, np.nan))
        np.testing.assert_allclose(found.hurst, truth.hurst)
