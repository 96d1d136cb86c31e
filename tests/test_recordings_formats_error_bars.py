# Generated from nbs/recordings/formats/error_bars.ipynb: edit it, then run `make export`.
import numpy as np
import pandas as pd
import pytest

import hurst_nb as hn
from hurst_nb.core.errors import InputError


def light_curve(names=("mag", "magerr")):
    rng = np.random.default_rng(0)
    values, errors = rng.normal(18, 0.3, 200), rng.uniform(0.01, 0.05, 200)
    times = 58_000 + rng.exponential(size=200).cumsum()
    return pd.DataFrame({"mjd": times, names[0]: values, names[1]: errors})


@pytest.mark.parametrize(
    "names",
    [
        ("mag", "magerr"),
        ("FLUX", "FLUXERR"),
        ("PDCSAP_FLUX", "PDCSAP_FLUX_ERR"),
        ("Vmag", "e_Vmag"),
        ("y", "yerr"),
        ("rv", "errrv"),
        ("east (m)", "sig_east (m)"),
        ("mag", "error"),
    ],
)
def test_errors_are_found_by_name_and_follow_their_rows(names):
    table = light_curve(names)
    shuffled = table.sample(frac=1, random_state=0)
    for options in ({}, {"columns": [names[0]]}):
        recording = hn.read(shuffled, **options)
        assert recording.channels == names[:1]
        np.testing.assert_array_equal(np.c_[recording, recording._errors], table[list(names)])
    assert hn.read(table, errors=False)._errors is None


def test_every_way_of_giving_errors_has_one_result_that_can_be_saved():
    table = light_curve(("mag", "blur"))
    times, values, errors = table.to_numpy().T
    results = [
        hn.analyze(table, errors="blur"),
        hn.analyze(table[["mjd", "mag"]], errors=table["blur"]),
        hn.analyze(values[::-1], times=times[::-1], errors=2 * errors[::-1]),
    ]
    for result in results:
        np.testing.assert_allclose(result.hurst, results[0].hurst, atol=0.005)
        assert hn.load(result.to_json()).settings == result.settings
    assert hn.analyze(values[::-1], **results[2].settings).hurst == results[2].hurst


def test_errors_follow_logarithms_gaps_and_trials():
    _, values, errors = light_curve().to_numpy().T
    logged = hn.read(values, errors=errors, log=True)
    np.testing.assert_allclose(logged._errors[:, 0], errors / values)
    gappy = hn.read(values, errors=errors, times=np.r_[:100, 103:203])
    pieces = hn.read(np.split(values, [80]), errors=np.split(errors, [80]), trials=True)
    for recording in (gappy, pieces):
        np.testing.assert_array_equal(recording._errors[np.isfinite(recording)], errors)


@pytest.mark.parametrize("errors", ["absent", np.ones(7), -np.ones(200), 0.1, True, object()])
def test_unusable_errors_are_refused(errors):
    with pytest.raises(InputError, match="errors"):
        hn.read(light_curve(), errors=errors)
