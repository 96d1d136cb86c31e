# Generated from nbs/likelihood/choice/edges.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

import hurst_nb as hn


@pytest.mark.parametrize("seed", range(1, 5))
def test_a_drift_is_no_source(seed):
    result = hn.analyze(settling(np.random.default_rng(seed)), kind="noise")
    assert result.centers == pytest.approx([0.55, 0.8], abs=0.05)
