# Generated from nbs/likelihood/search.ipynb: edit the notebook, then run `make export`.
import numpy as np

from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.search import Search, climb, descend
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.model.synthesis import simulate


def test_the_count_is_found_from_below_and_from_above():
    bands = usable(gather(simulate(2**13, [0.3, 0.3, 0.7, 0.7], mixing="gaussian", rng=0)).bands)
    search = Search(bands, (), Judge(1.0), 0.01)
    fit = climb(search, single_law(bands), any_rank=False, families=True)
    assert [len(f.model.laws) for f in search.ladder] == [1, 2, 3]
    np.testing.assert_allclose(
        descend(search, search.ladder[-1]).model.beta, fit.model.beta, atol=0.01
    )
    np.testing.assert_allclose(fit.model.beta, [1.6, 2.4], atol=0.05)
