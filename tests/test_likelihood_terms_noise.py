# Generated from nbs/likelihood/terms/noise.ipynb: edit the notebook, then run `make export`.
import numpy as np

from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.model.synthesis import simulate


def test_the_level_of_each_sensor_is_found():
    rng = np.random.default_rng(1)
    y = simulate(2**14, [0.5] * 3, mixing="gaussian", rng=rng) + [2, 3, 6] * rng.standard_normal(
        (2**14, 3)
    )
    fit = solve(y).fit
    (noise,) = fit.model.others
    np.testing.assert_allclose(
        np.abs(np.linalg.solve(fit.bands.basis, noise.columns)),
        np.diag([2, 3, 6]),
        rtol=0.05,
        atol=1e-6,
    )
