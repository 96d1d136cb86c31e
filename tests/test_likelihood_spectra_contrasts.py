# Generated from nbs/likelihood/spectra/contrasts.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.likelihood.spectra.contrasts import Segment, contrasts_of, segments_of, slowness_of


@pytest.mark.parametrize("group_size", [1, 8])
def test_contrasts_are_uncorrelated_under_errors_and_under_a_walk(group_size):
    rng = np.random.default_rng(0)
    times, variances = rng.exponential(size=203).cumsum(), rng.lognormal(size=203)
    segment = Segment(slice(None), times, 1 / variances, group_size, (-np.inf, np.inf))
    slowness = slowness_of(segment)
    weights = contrasts_of(segment, np.arange(len(slowness)))
    walk = np.minimum(times[:, None], times)
    np.testing.assert_allclose(weights.T @ walk @ weights, np.diag(slowness), atol=1e-8)
    np.testing.assert_allclose(weights.T * variances @ weights, np.eye(len(slowness)), atol=1e-10)
    np.testing.assert_allclose(np.vander(times, 3).T @ weights, 0, atol=1e-7)


def test_on_an_even_grid_the_slowness_is_the_spectrum_of_a_walk():
    segment = Segment(slice(None), np.arange(200.0), np.ones(200), 1, (-np.inf, np.inf))
    frequencies = np.arange(3, 200) / 400
    walk_spectrum = (2 * np.sin(np.pi * frequencies)) ** -2
    np.testing.assert_allclose(slowness_of(segment)[10:], walk_spectrum[10:], rtol=0.02)


@pytest.mark.parametrize("random", [False, True])
def test_the_segments_supply_about_one_contrast_for_each_sample(random):
    steps = np.random.default_rng(0).exponential(size=6000) if random else np.ones(6000)
    count = 0
    for segment in segments_of(steps.cumsum(), np.ones(6000)):
        slowness, (lowest, highest) = slowness_of(segment), segment.slowness_range
        count += np.sum((lowest <= slowness) & (slowness < highest))
    assert count == pytest.approx(6000, rel=0.02)
