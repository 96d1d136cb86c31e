"""The parts of pages that are written when the book is built, so that they cannot go stale.

A Markdown cell that opens with a comment such as `<!-- every signature -->` is replaced whole.
"""

import posixpath
import re

from tools.cells import ROOT
from tools.citations import bibliography, reference_list
from tools.entries import signatures

# Files at the top of the project, and the page under nbs/reference/ that shows each.
SHOWN_FILES = {
    "CONTRIBUTING.md": "contributing.ipynb",
    "CHANGELOG.md": "changes.ipynb",
    "LICENSE": "licence.ipynb",
}


def _shown_file(name: str) -> str:
    """A file's text without its title, and with links that start from nbs/reference/."""
    text = re.sub(r"\A# .*\n+", "", (ROOT / name).read_text(encoding="utf-8"))
    local = r"(?<=\]\()[\w./-]+(?=[#)])"
    return re.sub(local, lambda link: posixpath.relpath(link[0], "nbs/reference"), text)


def with_insert(text: str) -> str:
    """The text of a Markdown cell, or what its opening comment asks for."""
    request = re.match(r"<!-- (.+) -->", text)
    match request and request[1]:
        case "every signature":
            return signatures()
        case "every reference":
            return reference_list(bibliography())
        case str(name) if name in SHOWN_FILES:
            return _shown_file(name)
    return text
