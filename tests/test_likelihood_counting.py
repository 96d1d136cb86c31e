# Generated from nbs/likelihood/counting.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import simulate


@pytest.mark.parametrize("seed", range(3))
def test_correlation_is_no_further_exponent(seed):
    solution = solve(simulate(2**14, [0.6] * 3 + [0.8] * 3, cov=0.5, mixing="gaussian", rng=seed))
    assert [law.rank for law in solution.fit.model.laws] == [3, 3]
    np.testing.assert_allclose(solution.beta, [2.2, 2.6], atol=0.04)


def test_white_noises_and_random_walks_are_one_unit_apart():
    rng = np.random.default_rng(0)
    x = rng.standard_normal((2**14, 6))
    x[:, 3:] = x[:, 3:].cumsum(axis=0)
    np.testing.assert_allclose(solve(x @ rng.standard_normal((6, 6))).beta, [0, 2], atol=0.03)
