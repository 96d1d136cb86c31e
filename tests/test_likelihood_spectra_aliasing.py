# Generated from nbs/likelihood/spectra/aliasing.ipynb: edit it, then run `make export`.
import numpy as np

from hurst_nb.likelihood.spectra.aliasing import log_folded


def test_the_folded_spectrum_is_a_sum_of_two_zeta_functions():
    from scipy.special import zeta

    f = np.geomspace(1e-4, 0.5, 20)
    for power in (1.05, 2.0, 4.5):
        exact = np.log(zeta(power, f) + zeta(power, 1 - f))
        np.testing.assert_allclose(log_folded(f, power), exact, atol=3e-3)
