"""Regenerate the package, the tests and the README from the notebooks, or check that they match.

Everything is built from nothing in a scratch folder and then compared, which is how a module
whose notebook was deleted is found.
"""

import argparse
import contextlib
import shutil
import sys
import tempfile
from pathlib import Path

from nbdev.doclinks import nbdev_export, nbglob
from notebook_tests import write_tests
from readme import PICTURES, write_readme

ROOT = Path(__file__).resolve().parents[1]
GENERATED = ("hurst_nb/**/*.py", "tests/*.py", "README.md", f"{PICTURES}/*")


def _contents(root: Path) -> dict[Path, bytes]:
    paths = (path for pattern in GENERATED for path in root.glob(pattern))
    return {path.relative_to(root): path.read_bytes() for path in paths}


def _build() -> dict[Path, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder).resolve()
        shutil.copy(ROOT / "pyproject.toml", scratch)
        shutil.copytree(ROOT / "nbs", scratch / "nbs", symlinks=True)
        with contextlib.chdir(scratch):
            nbdev_export.__wrapped__()
            write_tests(scratch, sorted(nbglob(as_path=True)))
        write_readme(scratch)
        return _contents(scratch)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing; fail on a mismatch")
    check = parser.parse_args().check
    wanted, present = _build(), _contents(ROOT)
    wrong = sorted(p for p in wanted.keys() | present.keys() if wanted.get(p) != present.get(p))
    for path in wrong:
        if check:
            print(f"{path} is {'stale' if path in wanted else 'orphaned'}: run `make export`")
        elif path in wanted:
            (ROOT / path).parent.mkdir(parents=True, exist_ok=True)
            (ROOT / path).write_bytes(wanted[path])
        else:
            (ROOT / path).unlink()
            print(f"removed {path}, which no notebook generates")
    return int(check and bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
