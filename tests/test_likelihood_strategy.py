# Generated from nbs/likelihood/strategy.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy.signal import lfilter

import hurst_nb as hn
from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import simulate
from hurst_nb.studies.mixing_free import SPOILED
from hurst_nb.studies.nuisances import Scene


@pytest.mark.parametrize(
    ("scene", "names"),
    [
        (Scene((0.1, 0.5), 2, 4, "resonant"), {"rhythm"}),
        (Scene((0.1, 0.5), 2, 8, noise_from=40), {"noise"}),
        (Scene((0.1, 0.5), 10, 4), set()),
        (
            Scene((0.3,), 10, 4, "bursting", noise_from=60, passband=(0.5, 70)),
            {"rhythm", "noise", "low-pass", "high-pass"},
        ),
    ],
)
def test_each_kind_of_recording_gets_its_terms_and_exponents(scene, names):
    solution = solve(scene.draw(1))
    assert {part.term.name for part in solution.fit.model.others} == names
    assert np.all(np.abs(solution.beta - (2 * np.array(scene.hurst) + 1)) < 3.5 * solution.errors)
    assert solution.errors.max() < 0.05


def test_a_third_exponent_under_sensor_noise_is_not_taken_for_rhythms():
    y, _ = SPOILED.scenarios["white noise, S3"].draw(np.random.default_rng(0))
    solution = solve(y)
    assert [part.term.name for part in solution.fit.model.others] == ["noise"]
    np.testing.assert_allclose(solution.beta, [1.8, 2.2, 2.6], atol=0.06)


@pytest.mark.parametrize("seed", [0, 2])
def test_one_rhythm_on_three_sampled_motions_brings_no_other_term(seed):
    from scipy.signal import butter

    y = simulate(2**14, [0.3, 0.3, 0.3, 0.6, 0.8, 0.8], cov=0.3, mixing="gaussian", rng=seed)
    drive = np.random.default_rng(seed).normal(0, 15, len(y))
    rhythm = lfilter(*butter(2, [0.08, 0.11], "band"), drive)
    solution = solve(y + np.outer(rhythm, [1, 1, 0.5, 0, 0, 0]))
    assert [part.term.name for part in solution.fit.model.others] == ["rhythm"]
    assert np.all(np.abs(solution.beta - [1.6, 2.2, 2.6]) < 3.5 * solution.errors)


def test_a_readers_term_may_be_a_dataclass():
    from dataclasses import dataclass

    @dataclass
    class Echo(hn.Term):
        lag: int
        name, role = "echo", "filter"

        def parameters(self, low, high):
            return {"strength": hn.Parameter(-0.9, 0.9, starts=[0.3, -0.3])}

        def log_shape(self, f, strength):
            return np.log(1 + strength**2 + 2 * strength * np.cos(2 * np.pi * self.lag * f))

    x = hn.simulate(2**13, [0.3, 0.7], mixing="gaussian", rng=1)
    (term,) = hn.analyze(x[3:] + 0.5 * x[:-3], terms=["auto", Echo(3)]).terms
    assert term.parameters["strength"] == pytest.approx(0.5, abs=0.03)


def test_a_peak_of_another_shape_costs_no_accuracy():
    np.testing.assert_allclose(
        solve(Scene((0.1, 0.5), 2, 4, "flat-topped").draw(1)).beta, [1.2, 2], atol=0.03
    )


def test_delays_between_sensors_make_the_fit_rough_and_leave_the_mean():
    x = simulate(2**14, [0.5] * 4, rng=0)
    y = np.column_stack([x[9:, m] + x[9 - 2 * m : len(x) - 2 * m, m - 1] for m in range(4)])
    solution = solve(y)
    assert solution.rough
    assert solution.mean.channels.mean() == pytest.approx(2, abs=0.06)


def test_three_correlated_exponents_keep_their_family_in_a_short_record():
    hurst = [0.4, 0.4, 0.6, 0.6, 0.8, 0.8]
    draws = (hn.simulate(2**12, hurst, cov=0.5, mixing="gaussian", rng=seed) for seed in range(15))
    assert {hn.cluster(y).family for y in draws} == {"fbm"}


@pytest.mark.parametrize(("pole", "hurst"), [(0.4, [0.15, 0.8]), (0.6, [0.3, 0.3, 0.7, 0.7])])
def test_short_memory_on_several_noises_is_named_and_not_counted(pole, hurst):
    noises = simulate(2**14, hurst, kind="noise", mixing="gaussian", rng=5)
    solution = solve(lfilter([1], [1, -pole], noises, axis=0))
    assert [part.term.mimics_memory for part in solution.fit.model.others] == [True]
    np.testing.assert_allclose(solution.beta, 2 * np.unique(hurst) - 1, atol=0.12)


def test_directions_that_two_populations_share_are_no_correlation_and_no_third_exponent():
    solution = solve(Scene((0.1, 0.6), 40, 48, noise_from=60).draw(0))
    assert solution.fit.model.n_sources > 48
    low, high = solution.intervals.T
    assert np.all((low - 0.02 < [1.2, 2.2]) & (high + 0.02 > [1.2, 2.2]))
