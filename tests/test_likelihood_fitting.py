# Generated from nbs/likelihood/fitting.ipynb: edit the notebook, then run `make export`.
from dataclasses import replace

import numpy as np
import pytest

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.fitting import Likelihood, _inverses, _move
from hurst_nb.likelihood.invariant import trend_directions
from hurst_nb.model.synthesis import random_mixing, simulate


@pytest.mark.parametrize("family", ["fbm", "fractional"])
@pytest.mark.parametrize("hurst", [[0.3, 0.6, 0.7], [-0.3, -0.2, 0.4]])
def test_the_gradient_matches_finite_differences(family, hurst):
    rng = np.random.default_rng(0)
    likelihood = Likelihood(
        block_spectra(simulate(2**10, [0.5] * 4, rng=rng)).select((1, 5)), family
    )
    start = likelihood.start(np.array([1, 2, 1]), trend_directions(likelihood.blocks))
    between = start.labels[:, None] != start.labels

    def random_step():
        e, z = rng.standard_normal((2, 4, 4))
        return np.r_[e.ravel(), ((z + z.T) * between).ravel(), rng.standard_normal(3) / 10]

    fit = replace(start, hurst=np.array(hurst), is_motion=np.array(hurst) > 0)
    fit, step = _move(fit, random_step() / 10), 1e-6 * random_step()
    above, below = (likelihood.evaluate(_move(fit, sign * step))[0] for sign in (1, -1))
    assert (above - below) / 2 == pytest.approx(likelihood.evaluate(fit)[1] @ step, rel=1e-5)


def test_the_inverse_for_large_matrices_matches_numpy():
    rows = np.random.default_rng(0).standard_normal((2, 70, 200))
    matrices = rows @ rows.swapaxes(1, 2)
    np.testing.assert_allclose(
        _inverses(np.linalg.cholesky(matrices)), np.linalg.inv(matrices), atol=1e-12
    )


def test_sorting_the_clusters_leaves_the_model_unchanged():
    likelihood = Likelihood(
        block_spectra(simulate(2**10, [0.2, 0.2, 0.8], rng=0)).select((1, 5)), "fbm"
    )
    fit = likelihood.maximise(
        likelihood.start(np.array([1, 2]), trend_directions(likelihood.blocks)[::-1])
    )
    assert list(fit.ascending().sizes) == [2, 1]
    assert likelihood.evaluate(fit.ascending())[0] == pytest.approx(fit.deviance, abs=1e-8)


def test_exponents_correlation_and_mixing_are_recovered():
    mixing = random_mixing(2, kind="gaussian", rng=1)
    blocks = block_spectra(simulate(2**17, [0.3, 0.7], cov=0.5, mixing=mixing, rng=2)).select(
        (1, 12)
    )
    likelihood = Likelihood(blocks, "fbm")
    fit = likelihood.maximise(likelihood.start(np.array([1, 1]), trend_directions(blocks)))
    np.testing.assert_allclose(fit.hurst, [0.3, 0.7], atol=0.012)  # four standard errors
    recovered = np.abs(fit.demixing @ blocks.basis @ mixing)
    np.testing.assert_allclose(recovered / recovered.max(axis=1)[:, None], np.eye(2), atol=0.06)
