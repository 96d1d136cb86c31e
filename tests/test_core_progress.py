# Generated from nbs/core/progress.ipynb: edit the notebook, then run `make export`.
import io
import sys

import pytest

from hurst_nb.core.progress import _DRAWING, progress


@pytest.mark.parametrize(
    ("terminal", "delay", "shown"), [(True, 0, True), (True, 1e9, False), (False, 0, False)]
)
def test_a_bar_shows_only_for_long_work_in_a_terminal(monkeypatch, terminal, delay, shown):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("HURST_NB_PROGRESS", raising=False)
    assert list(progress("abc", "Spelling", total=3, delay=delay)) == ["a", "b", "c"]
    assert ("Spelling" in screen.getvalue()) == shown


def test_an_interrupt_passes_through_and_frees_the_bar():
    def interrupted():
        yield 1
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        list(progress(interrupted(), "Working"))
    assert not _DRAWING.locked()
