# Generated from nbs/likelihood/sources.ipynb: edit the notebook, then run `make export`.
import numpy as np

from hurst_nb.likelihood.blocks import block_spectra
from hurst_nb.likelihood.fitting import Likelihood
from hurst_nb.likelihood.invariant import trend_directions
from hurst_nb.likelihood.sources import demixing_and_shares
from hurst_nb.model.synthesis import simulate


def test_shares_and_sources_match_the_true_mixing():
    mixing = np.array([[1.0, 0.0, 0.0], [0.5, 1.0, 0.3], [0.0, 0.0, 1.0]]) * [[1e-90], [1], [1e90]]
    x = simulate(2**15, [0.3, 0.3, 0.8], kind="noise", rng=0)
    likelihood = Likelihood(block_spectra(x @ mixing.T).select((1, 8)), "fbm")
    fit = likelihood.maximise(
        likelihood.start(np.array([2, 1]), trend_directions(likelihood.blocks))
    )
    demixing, shares = demixing_and_shares(likelihood, fit)

    own = block_spectra(x).select((1, 8))
    variances = np.einsum("jaa->ja", own.project(np.linalg.inv(own.basis)).spectra) * mixing[1] ** 2
    middle = np.mean(variances[:, 2] / variances.sum(axis=1))
    np.testing.assert_allclose(shares, [[1, 0], [1 - middle, middle], [0, 1]], atol=0.03)
    assert abs(np.corrcoef(x @ mixing.T @ demixing[2], x[:, 2])[0, 1]) > 0.99
