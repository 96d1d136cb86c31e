# Generated from nbs/recordings/defects/ticks.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

import hurst_nb as hn
from hurst_nb.recordings.defects.ticks import (
    coarse_tick,
)


@pytest.mark.parametrize("step", [0.1, 0.2, 0.4, 1.0])
def test_a_walk_that_is_rounded_to_coarse_ticks_is_a_walk(step):
    rng = np.random.default_rng(1)
    walks = (np.rint(step * rng.standard_normal(8000).cumsum()) / 100 for _ in range(20))
    results = [hn.analyze(y, kind="motion") for y in walks]
    low, high = np.transpose([result.confidence_interval[0] for result in results])
    assert np.sum((low < 0.5) & (high > 0.5)) >= 16
    assert np.mean([result.centers[0] for result in results]) == pytest.approx(0.5, abs=0.06)


def test_events_and_switches_are_not_rounded_walks():
    rng = np.random.default_rng(0)
    assert coarse_tick(rng.poisson(0.05, 5000).astype(float)) is None
    assert coarse_tick(np.cumsum(rng.random(5000) < 0.05) % 2.0) is None
