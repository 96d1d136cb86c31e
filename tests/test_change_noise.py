# Generated from nbs/change/noise.ipynb: edit the notebook, then run `make export`.
import numpy as np

from hurst_nb.change.noise import with_noise
from hurst_nb.likelihood.choice.solution import solve
from hurst_nb.likelihood.spectra.passband import channel_power
from hurst_nb.likelihood.terms.catalogue import known_terms
from hurst_nb.model.synthesis import simulate


def test_the_added_noise_is_weak_and_private_to_each_sensor():
    fit = solve(simulate(2**11, [0.6] * 3, mixing="gaussian", rng=0), terms=()).fit
    noisy = with_noise(fit, known_terms())
    added = np.linalg.solve(fit.bands.basis, noisy.model.others[-1].columns)
    np.testing.assert_allclose(added / np.diag(added), np.eye(3), atol=1e-9)
    ratios = channel_power(fit.bands, noisy.expected) / channel_power(fit.bands, fit.expected)
    assert 1 < ratios.max() <= 1.05
    assert with_noise(noisy, known_terms()) is with_noise(fit, ()) is None
