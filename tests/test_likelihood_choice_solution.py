# Generated from nbs/likelihood/choice/solution.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import random_mixing, simulate


@pytest.mark.parametrize("seed", range(3))
def test_no_mixing_or_unit_changes_the_answer(seed):
    rng = np.random.default_rng(seed)
    y = simulate(
        2**12, np.sort(rng.choice([0.3, 0.5, 0.7], 4)), cov=0.3, mixing="gaussian", rng=rng
    )
    harsh = random_mixing(4, rng=rng) * np.geomspace(1, 1e4, 4) @ random_mixing(4, rng=rng)
    expected = solve(y).beta
    for version in (y @ harsh, y * 10 ** rng.uniform(-6, 6, 4), y * 1e100, y * 1e-100):
        np.testing.assert_allclose(solve(version).beta, expected, atol=2e-3)


def test_gaps_level_jumps_across_them_and_a_parabola_change_nothing():
    y = simulate(2**14, [0.3, 0.8], mixing="gaussian", rng=0)
    y += 1e4 * (np.arange(len(y))[:, None] // 500) + 1e6 * np.linspace(0, 1, len(y))[:, None] ** 2
    y[::500] = np.nan
    np.testing.assert_allclose(solve(y).beta, [1.6, 2.6], atol=0.05)


def test_a_stated_pass_band_is_kept_to():
    low, high = solve(simulate(2**13, [0.5], rng=1), stated=(0.004, 0.2)).bands.limits
    assert (low, high) == pytest.approx((0.004, 0.2), rel=0.13)
