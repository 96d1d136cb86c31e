# Generated from nbs/describe/grouping.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.describe.grouping import (
    assess,
    best_runs,
    drawn_together,
    enough,
    groupings,
    run_costs,
    separation_odds,
    smallest_split,
    true_deviation,
)


@pytest.mark.parametrize("rho", [0.0, 0.7])
def test_the_p_value_for_equal_exponents_is_near_uniform(rho):
    errors = np.linspace(0.5, 2, 12)
    covariance = (rho + (1 - rho) * np.eye(12)) * np.outer(errors, errors)
    draws = np.random.default_rng(1).multivariate_normal(np.zeros(12), covariance, 1500)
    pvalues = np.array([assess(b, covariance, np.zeros(12, int)).pvalue for b in draws])
    assert 0.04 < np.mean(pvalues < 0.1) < 0.12
    assert 0.3 < np.mean(pvalues < 0.5) < 0.55


def test_the_best_runs_are_those_of_a_full_search():
    from itertools import combinations, pairwise

    rng = np.random.default_rng(0)
    values, weights = np.sort(rng.normal(size=9)), rng.uniform(0.2, 3, 9)

    def squares(edges):
        runs = [slice(a, b) for a, b in pairwise(edges)]
        means = [np.average(values[r], weights=weights[r]) for r in runs]
        return sum(weights[r] @ (values[r] - m) ** 2 for r, m in zip(runs, means, strict=True))

    for count in (1, 2, 3, 4):
        every = [(0, *cuts, 9) for cuts in combinations(range(1, 9), count - 1)]
        assert best_runs(run_costs(values, weights), count) == min(every, key=squares)


def test_independent_estimates_need_only_their_variances():
    rng = np.random.default_rng(0)
    beta, variances, labels = rng.normal(size=9), rng.uniform(0.5, 2, 9), np.arange(9) % 2
    full = assess(beta, np.diag(variances), labels)
    assert assess(beta, variances, labels).pvalue == pytest.approx(full.pvalue)


def test_one_odd_channel_among_many_is_found_and_stays_odd():
    beta = np.random.default_rng(2).normal(size=300)
    beta[17] = 6
    one, *_, last = groupings(beta, np.eye(300), 0.01)
    assert one.pvalue < 0.01 < last.pvalue
    assert drawn_together(beta, np.eye(300), one)[17] >= 5


@pytest.mark.parametrize("size", [12, 200, 5000])
def test_a_continuum_is_a_spread_and_two_groups_are_not(size):
    rng, errors = np.random.default_rng(3), np.full(size, 0.04)
    for truth, expected in ((np.linspace(0, 0.8, size), True), (np.resize([0, 0.4], size), False)):
        beta = rng.normal(truth, errors)
        labels = enough(groupings(beta, errors**2, 0.01), 0.01).labels
        assert (separation_odds(beta, errors, labels) < 0) == expected
        assert true_deviation(beta, errors**2) == pytest.approx(truth.std(), abs=0.12 / size**0.5)


def test_the_stated_split_is_found_four_times_in_five():
    one = assess(np.zeros(6), np.eye(6), np.zeros(6, int))
    truth = np.repeat([0, 2 * smallest_split(np.eye(6), one, 0.01)], 3)
    draws = truth + np.random.default_rng(4).normal(size=(600, 6))
    found = np.mean([assess(b, np.eye(6), one.labels).pvalue < 0.01 for b in draws])
    assert found == pytest.approx(0.8, abs=0.06)
