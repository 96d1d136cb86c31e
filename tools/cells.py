"""Find the project's notebooks and read their cells."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
EXPORTS = frozenset({"export", "exporti", "exports"})
_DIRECTIVE = re.compile(r"(?m)^# ?\| *([\w-]+):? *(.*)$\n?")


@dataclass(frozen=True)
class Cell:
    """A cell, with the `#|` directives of code taken out of its text."""

    is_code: bool
    text: str
    directives: dict[str, str]
    outputs: list[dict[str, Any]]

    @property
    def exported(self) -> bool:
        return bool(EXPORTS & self.directives.keys())

    @property
    def hidden(self) -> bool:
        return bool({"hide", "default_exp"} & self.directives.keys())

    @property
    def shown(self) -> bool:
        """Whether the book shows this cell's text."""
        return not self.hidden and self.directives.get("echo") != "false"

    @property
    def runs(self) -> bool:
        return self.is_code and self.directives.get("eval") != "false"

    @property
    def python(self) -> str:
        """The code without IPython's magics and shell escapes."""
        return re.sub(r"(?m)^[%!].*\n?", "", self.text)


def read_cells(notebook: Path) -> list[Cell]:
    cells = []
    for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
        text = "".join(cell["source"])
        if cell["cell_type"] == "code":
            directives = {name: value.strip() for name, value in _DIRECTIVE.findall(text)}
            cells.append(Cell(True, _DIRECTIVE.sub("", text), directives, cell["outputs"]))
        else:
            cells.append(Cell(False, text, {}, []))
    return cells


def notebooks(root: Path = ROOT) -> list[Path]:
    """The notebooks that nbdev sees: a leading dot or underscore hides a file or a folder."""
    found = sorted((root / "nbs").rglob("*.ipynb"))
    return [p for p in found if not any(part[0] in "._" for part in p.relative_to(root).parts)]


def module_of(notebook: Path) -> str | None:
    """The full name of the module that a notebook exports."""
    for cell in read_cells(notebook):
        if name := cell.directives.get("default_exp"):
            return f"hurst_nb.{name}".removesuffix(".__init__")
    return None
