"""The nbdev processors, named in pyproject.toml, that make a notebook a page of the book.

They differ from nbdev's defaults in that the text under a title is kept, exported code is shown,
and only promised names get a reference entry. Nothing is run: the outputs are the stored ones.
"""

import ast
import functools
import os
import re
from pathlib import Path
from typing import Any

from fastcore.nbio import mk_cell
from nbdev.process import Processor

from tools.cells import EXPORTS, ROOT, module_of, notebooks
from tools.entries import anchor, entry, promised

_Definition = ast.FunctionDef | ast.ClassDef
_SPANS = re.compile(
    r"(?ms)^```.*?^```|^#[^\n]*"  # code blocks and headings stay as they are
    r"|\[(?P<label>[^\]\n]*)\]\((?P<target>[^)\s]*)\)"
    r"|`(?:hn\.|hurst_nb\.)?(?P<name>\w+)`|`[^`\n]*`"
)


class SplitTitle(Processor):  # type: ignore[misc]
    """Give the title and summary a cell of their own, since nbdev discards the rest of theirs."""

    def begin(self) -> None:
        first = self.nb.cells[0]
        if heading := re.match(r"# .*(\n+> .*)?", first.source):
            first.source = first.source[heading.end() :].strip()
            self.nb.cells.insert(0, mk_cell(heading[0], "markdown"))


@functools.cache
def homes() -> dict[str, Path]:
    """The notebook that defines each promised name."""
    exporter = {module_of(path): path for path in notebooks()}
    return {name: exporter[thing.__module__] for name, thing in promised().items()}


def _linked(text: str, page: Path) -> str:
    """Link promised names to their entries, and unlink the files that lie outside the book."""

    def replace(span: re.Match[str]) -> str:
        if span["target"] and span["target"].startswith("../"):
            target = (page.parent / span["target"].partition("#")[0]).resolve()
            if target.exists() and not target.is_relative_to(ROOT / "nbs"):
                return span["label"]
        if homes().get(span["name"], page) == page:
            return span[0]
        home = Path(os.path.relpath(homes()[span["name"]], page.parent)).as_posix()
        return f"[{span[0]}]({home}#{anchor(span['name'])})"

    return _SPANS.sub(replace, text)


def _without_docstrings(code: str, definitions: list[_Definition]) -> str:
    """The code without the docstrings that the entries above it already show."""
    members = [node for parent in definitions for node in parent.body]
    public = [m for m in members if isinstance(m, ast.FunctionDef) and m.name[0] != "_"]
    lines = code.split("\n")
    for node in sorted([*definitions, *public], key=lambda node: -node.lineno):
        if ast.get_docstring(node):
            start, end = node.body[0].lineno - 1, node.body[0].end_lineno or 0
            if len(node.body) == 1:
                lines[start:end] = [" " * node.body[0].col_offset + "..."]
            else:
                del lines[start : end + (not lines[end].strip())]
    return "\n".join(lines)


def _exported(code: str, page: Path) -> str:
    """An exported cell as Markdown: folded if it only imports, else under its entries."""
    statements = ast.parse(code).body
    definitions = [
        node
        for node in statements
        if isinstance(node, _Definition) and homes().get(node.name) == page
    ]
    block = f"::: {{.exported}}\n````python\n{_without_docstrings(code, definitions)}\n````\n:::"
    if all(isinstance(node, ast.Import | ast.ImportFrom | ast.If | ast.Try) for node in statements):
        summary = f"<summary>Imports of <code>{module_of(page)}</code></summary>"
        if isinstance(statements[0], ast.Import | ast.ImportFrom):
            return f'<details class="imports">\n{summary}\n\n{block}\n\n</details>'
    return "\n\n".join([*(_linked(entry(node.name), page) for node in definitions), block])


class BookCells(Processor):  # type: ignore[misc]
    """Show exported code, drop hidden code and tests, and link the promised names."""

    def end(self) -> None:
        front = self.nb.cells[0]  # smalldocs rejects this key, and Quarto's default is the same
        front.source = re.sub(r"(?m)^output-file:.*\n", "", front.source)
        page = Path(self.nb.path_).resolve()
        if links := [f"[`{name}`](#{anchor(name)})" for name in homes() if homes()[name] == page]:
            line = f"*Reference entries on this page:* {', '.join(links)}"
            self.nb.cells.insert(1, mk_cell(line, "markdown"))

    def cell(self, cell: Any) -> None:
        page, directives = Path(self.nb.path_).resolve(), cell.directives_.keys()
        if cell.cell_type == "markdown":
            cell.source = _linked(cell.source, page)
        elif directives & {"hide", "test", "default_exp"}:
            cell.source = None
        elif directives & EXPORTS:
            code = re.sub(r"(?m)^# ?\|.*\n?", "", cell.source).strip()
            cell.cell_type, cell.source = "markdown", _exported(code, page)
            for key in ("outputs", "execution_count"):
                cell.pop(key, None)
        for output in cell.get("outputs", ()):
            # An HTML output makes Quarto load jQuery and RequireJS from the web.
            if html := output.get("data", {}).pop("text/html", None):
                output["data"]["text/markdown"] = f"````{{=html}}\n{''.join(html)}\n````"
