# Generated from nbs/likelihood/pooling/sharing.ipynb: edit it, then run `make export`.
import numpy as np
import pytest
from scipy import signal

import hurst_nb as hn


def covered(y, truth, **options):
    low, high = hn.analyze(y, mixing="none", **options).channel_interval.T
    return (low < truth) & (truth < high)


def test_noisy_sensors_get_their_own_floors():
    rng, truth = np.random.default_rng(1), np.linspace(0.3, 0.7, 100)
    y = np.hstack([hn.simulate(4096, [h], rng=rng) for h in truth])
    y[:, ::5] += 2 * rng.standard_normal((4096, 20))
    inside = covered(y, truth)
    assert inside[::5].sum() >= 17  # two standard errors below 19
    assert inside.sum() >= 90


@pytest.mark.parametrize("poles", [[0.5] * 40, np.linspace(0.2, 0.6, 40)])
def test_shared_or_unequal_short_memory_is_no_long_memory(poles):
    white = np.random.default_rng(2).normal(size=(40, 4096))
    y = np.array([signal.lfilter([1], [1, -a], x) for a, x in zip(poles, white, strict=True)]).T
    assert covered(y, 0.5, kind="noise").sum() >= 35


def test_noises_and_motions_can_share_a_panel():
    steps = np.hstack([hn.simulate(2048, [0.4], kind="noise", rng=k) for k in range(20)])
    y = np.c_[steps[:, :14], steps[:, 14:].cumsum(axis=0)]
    assert covered(y, np.repeat([0.4, 1.4], [14, 6]), kind="noise").sum() >= 17


def test_a_doubtful_shared_floor_does_not_drag_the_series_down():
    from hurst_nb import analyze
    from hurst_nb.studies.series import fractional_noise

    truth = np.repeat([0.6, 0.8], 3)
    draws = (fractional_noise(512, truth, seed) for seed in range(20))
    errors = [analyze(y, mixing="none").mean_hurst - truth.mean() for y in draws]
    assert min(errors) > -0.09  # the other family's bias of 0.04, and four standard errors
