# Generated from nbs/likelihood/choice/ranks.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import simulate


@pytest.mark.parametrize(("n_sources", "n_channels"), [(2, 4), (2, 3), (3, 3)])
def test_the_ranks_are_the_numbers_of_sources(n_sources, n_channels):
    mixing = np.random.default_rng(0).standard_normal((n_channels, 2 * n_sources))
    solution = solve(simulate(2**16, [0.2] * n_sources + [0.8] * n_sources, mixing=mixing, rng=1))
    assert [law.rank for law in solution.fit.model.laws] == [n_sources] * 2
    np.testing.assert_allclose(solution.beta, [1.4, 2.6], atol=0.04)
