# Generated from nbs/likelihood/judging.ipynb: edit the notebook, then run `make export`.
from hurst_nb.likelihood.counting import one_more, single_law
from hurst_nb.likelihood.judging import Judge
from hurst_nb.likelihood.spectra.gathering import gather
from hurst_nb.likelihood.spectra.preparing import usable
from hurst_nb.model.synthesis import simulate


def test_false_splits_are_rare_and_true_ones_are_found():
    def pvalue(hurst, seed):
        one = single_law(
            usable(gather(simulate(2**11, hurst, mixing="gaussian", rng=seed)).bands).merged(2)
        )
        return Judge(1.0).pvalue(one, one_more(one, Judge(1.0), any_rank=False)[0])

    assert sum(pvalue([0.6] * 4, seed) < 0.1 for seed in range(30)) <= 7  # 3 expected at most
    assert all(pvalue([0.5, 0.5, 0.7, 0.7], seed) < 0.01 for seed in range(3))
