# Generated from nbs/reference/promises.ipynb: edit it, then run `make export`.
import re
import shlex

import hurst_nb as hn
from hurst_nb import features
from hurst_nb.flags import command_parser
from tools.cells import ROOT, read_cells


def page(name):
    return "\n".join(cell.text for cell in read_cells(ROOT / "nbs" / f"{name}.ipynb"))


def test_every_name_in_the_table_of_the_interface_exists():
    rows = [line for line in page("reference/interface").splitlines() if line.startswith("| ")]
    names = set(re.findall(r"`(\w+)`", "\n".join(rows)))
    assert {"analyze", "Comparison", "HurstFeatures"} <= names
    assert [name for name in names if not (hasattr(hn, name) or hasattr(features, name))] == []


def test_every_command_that_is_shown_is_accepted():
    commands = re.findall(r"(?m)^hurst-nb (\w[^|>#\n]*)", page("cli"))
    assert len(commands) > 5
    for command in commands:
        assert command_parser().parse_args(shlex.split(command)).command == command.split()[0]
