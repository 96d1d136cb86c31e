# Generated from nbs/likelihood/choice/proposals.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest
from scipy import signal

from hurst_nb.likelihood.choice.proposals import promising
from hurst_nb.likelihood.counting import single_law
from hurst_nb.likelihood.fit.scores import Scores
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.likelihood.terms.knees import Knee
from hurst_nb.likelihood.terms.noise import SensorNoise
from hurst_nb.likelihood.terms.rhythms import Rhythm


def test_a_rhythm_is_proposed_first_where_it_is_and_with_its_pattern():
    rng, pattern = np.random.default_rng(0), np.array([1.0, -2.0, 0.5])
    wave = signal.lfilter(
        [0.3], [1, -1.94 * np.cos(2 * np.pi * 0.05), 0.97**2], rng.standard_normal(2**13)
    )
    fit = single_law(
        usable(
            gather(rng.standard_normal((2**13, 3)).cumsum(axis=0) + np.outer(wave, pattern)).bands
        )
    )
    new = promising(Scores(fit), [SensorNoise(), Rhythm(), Knee()], Judge(1.0))[0].model.parts[-1]
    assert (new.term.name, np.exp(new.values[0])) == ("rhythm", pytest.approx(0.05, rel=0.1))
    assert (
        abs(np.corrcoef(np.linalg.solve(fit.bands.basis, new.columns[:, 0]), pattern)[0, 1]) > 0.98
    )
