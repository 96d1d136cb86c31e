# Generated from nbs/core/files.ipynb: edit the notebook, then run `make export`.
import os

import pytest
from pandas import DataFrame

from hurst_nb.core.errors import InputError
from hurst_nb.core.files import csv_text, write_file


def test_an_input_is_never_replaced_even_through_a_link(tmp_path):
    source, link = tmp_path / "data.csv", tmp_path / "link.html"
    source.write_text("kept")
    link.symlink_to(source)
    for path in (source, link):
        with pytest.raises(InputError, match="is an input"):
            write_file(path, "lost", inputs=[source])
    assert source.read_text() == "kept"


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    path = tmp_path / "result.json"
    write_file(path, "old")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_file(path, "new")
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_formulas_become_text_and_numbers_stay_numbers():
    assert csv_text(DataFrame({"@a": ["=1+1"], "b": [-0.5]})) == "'@a,b\n'=1+1,-0.5\n"
