# Generated from nbs/likelihood/solution.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.solution import solve
from hurst_nb.model.synthesis import random_mixing, simulate


@pytest.mark.parametrize("seed", range(4))
def test_no_mixing_or_unit_changes_the_answer(seed):
    rng = np.random.default_rng(seed)
    y = simulate(
        2**12, np.sort(rng.choice([0.3, 0.5, 0.7], 5)), cov=0.3, mixing="gaussian", rng=rng
    )
    y += seed * rng.standard_normal(y.shape) / 10  # invariance must not need the model to hold
    harsh = random_mixing(5, rng=rng) * np.geomspace(1, 1e4, 5) @ random_mixing(5, rng=rng)
    expected = solve(y).exponents
    for version in (y @ harsh, y * 10 ** rng.uniform(-6, 6, 5), y * 1e100, y * 1e-100):
        found = solve(version).exponents
        np.testing.assert_array_equal(found.fit.sizes, expected.fit.sizes)
        np.testing.assert_allclose(found.hurst, expected.hurst, atol=1e-4)


def test_white_noises_and_random_walks_are_one_unit_apart():
    rng = np.random.default_rng(0)
    x = rng.standard_normal((2**14, 6))
    x[:, 3:] = x[:, 3:].cumsum(axis=0)
    found = solve(x @ rng.standard_normal((6, 6))).exponents
    assert list(found.fit.sizes) == [3, 3]
    np.testing.assert_allclose(found.hurst, [-0.5, 0.5], atol=0.015)


def test_a_noise_and_a_motion_on_either_side_of_the_border_are_told_apart():
    x = np.hstack(
        [simulate(2**15, [0.8] * 2, kind="noise", rng=1), simulate(2**15, [0.2] * 2, rng=2)]
    )
    found = solve(x @ random_mixing(4, kind="gaussian", rng=3)).exponents
    np.testing.assert_allclose(found.hurst, [-0.2, 0.2], atol=0.015)


def test_a_short_record_raises_a_doubt_and_a_long_one_none():
    y = simulate(2**14, [0.5, 0.5, 0.7, 0.7], mixing="gaussian", rng=4)
    assert "cannot tell" in " ".join(solve(y[:160]).doubts())
    assert solve(y).doubts() == []
