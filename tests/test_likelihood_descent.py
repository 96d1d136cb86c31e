# Generated from nbs/likelihood/descent.ipynb: edit the notebook, then run `make export`.
import numpy as np
from scipy.optimize import rosen, rosen_der

from hurst_nb.likelihood.descent import minimise


def test_the_minimum_of_rosenbrocks_valley_is_found_beside_a_wall():
    def walled(x):
        return (rosen(x) if x.max() < 1.05 else np.inf), rosen_der(x)

    found, _ = minimise(
        walled, np.add, lambda g: g / 500, np.zeros(5), tolerance=1e-13, most_steps=500
    )
    np.testing.assert_allclose(found, 1, atol=1e-4)
