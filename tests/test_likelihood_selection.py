# Generated from nbs/likelihood/selection.ipynb: edit the notebook, then run `make export`.
import pytest

from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.search import Search
from hurst_nb.likelihood.selection import add_terms, drop_terms
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.likelihood.terms.catalogue import known_terms
from hurst_nb.likelihood.terms.power_laws import PowerLaw
from hurst_nb.studies.nuisances import Scene


def test_the_terms_that_are_there_are_kept_and_no_others():
    bands = usable(gather(Scene((0.3,), 8, 4, "bell", knee=2).draw()).bands)
    search = Search(
        bands, [term for term in known_terms() if term.role != "tones"], Judge(1.0), 0.01
    )
    fit = drop_terms(search, add_terms(search, single_law(bands, PowerLaw)))
    assert sorted(part.term.name for part in fit.model.others) == ["knee", "rhythm", "rhythm"]
    assert fit.model.beta == pytest.approx([1.6], abs=0.05)
