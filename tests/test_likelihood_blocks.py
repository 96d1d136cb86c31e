# Generated from nbs/likelihood/blocks.ipynb: edit the notebook, then run `make export`.
import numpy as np
import pytest

from hurst_nb.core.errors import SingularError
from hurst_nb.likelihood.blocks import block_spectra, check_rank
from hurst_nb.model.synthesis import simulate
from hurst_nb.scaling.wavelets import transform


def test_blocks_add_up_to_the_plain_spectra_also_with_gaps():
    y = simulate(5000, [0.3, 0.5, 0.7], mixing="gaussian", rng=1)
    y[1234:1300, 1] = np.nan
    blocks = block_spectra(y).select((2, 6))
    for spectrum, count, details in zip(
        blocks.spectra, blocks.counts, transform(y, octaves=(2, 6)).values(), strict=True
    ):
        whitened = details @ blocks.basis.T
        assert count == len(details)
        np.testing.assert_allclose(spectrum, whitened.T @ whitened / count, rtol=1e-9)


@pytest.mark.parametrize("weights", [[1.0, 0.0], [0.3, -2.0], [0.0, 0.0]])
def test_a_dependent_channel_is_refused(weights):
    y = simulate(2000, [0.3, 0.7], rng=2)
    check_rank(block_spectra(y * [1e-60, 1e60]))
    with pytest.raises(SingularError):
        check_rank(block_spectra(np.column_stack([y, y @ weights])))
