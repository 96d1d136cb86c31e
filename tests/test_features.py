# Generated from nbs/features.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from sklearn.base import clone
from sklearn.pipeline import make_pipeline

from hurst_nb.core.errors import InputError
from hurst_nb.features import HurstFeatures
from hurst_nb.model.synthesis import simulate


def test_epochs_that_do_not_scale_give_a_warning():
    with pytest.warns(UserWarning, match="2 of 2 epochs"):
        HurstFeatures().fit_transform(np.sin(np.arange(4000) / 3).reshape(2, -1))


def test_features_are_the_exponents_in_either_layout():
    epochs = simulate(2**12, [0.3, 0.8], mixing="gaussian", size=3, rng=0)
    features = HurstFeatures().fit_transform(epochs)
    np.testing.assert_allclose(features, [[0.3, 0.8]] * 3, atol=0.06)
    pipeline = clone(make_pipeline(HurstFeatures(channels_first=True))).set_output(
        transform="pandas"
    )
    frame = pipeline.fit_transform(epochs.swapaxes(1, 2))
    assert list(frame.columns) == ["hurst_source_0", "hurst_source_1"]
    np.testing.assert_allclose(frame, features, atol=1e-6)
    with pytest.raises(InputError, match="channels_first"):
        HurstFeatures().fit(epochs.swapaxes(1, 2))
