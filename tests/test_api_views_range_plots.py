# Generated from nbs/api/views/range_plots.ipynb: edit it, then run `make export`.
import numpy as np
import pytest

from hurst_nb.api.results.clusters import Spectrum
from hurst_nb.api.views.range_plots import local_slopes


def test_the_local_slope_of_a_bent_spectrum_has_both_exponents():
    f = np.geomspace(1e-5, 0.5, 90)
    exact = Spectrum(f, 1 + (f / 0.002) ** -2, f, f, f[None], np.full(90, 0.1))
    beta, errors = local_slopes(exact)
    assert [beta[0], beta[-1]] == pytest.approx([2, 0], abs=0.01)
    assert np.interp(0.002, f, beta) == pytest.approx(1, abs=0.01)
    assert errors[45] < errors[0]
