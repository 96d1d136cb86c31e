"""Turn the cells marked `#| test` into pytest modules."""

import ast
import json
import re
import subprocess
import sys
from pathlib import Path


def _code_cells(notebook: Path) -> list[tuple[dict[str, str], str]]:
    """Each code cell as its directives and its code."""
    cells = []
    for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            source = "".join(cell["source"])
            directives = dict(re.findall(r"(?m)^# ?\| *([\w-]+):? *(.*)$", source))
            cells.append((directives, re.sub(r"(?m)^(# ?\||%).*\n?", "", source)))
    return cells


def _defined(statement: ast.stmt) -> list[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return [statement.name]
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
        return [n.id for target in targets for n in ast.walk(target) if isinstance(n, ast.Name)]
    return []


def _test_module(notebook: Path, shown_as: str) -> str | None:
    """The tests of a notebook, below an import of everything it imports or exports."""
    imports, tests, module = [], [], "hurst_nb"
    for directives, code in _code_cells(notebook):
        if directives.get("default_exp", "__init__") != "__init__":
            module = f"hurst_nb.{directives['default_exp']}"
        if "test" in directives:
            tests.append(code)
            continue
        for statement in ast.parse(code).body:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                imports.append(ast.unparse(statement))
            elif {"export", "exporti"} & set(directives):
                imports += [f"from {module} import {name}" for name in _defined(statement)]
    if not tests:
        return None
    header = [f"# Generated from {shown_as}: edit the notebook, then run `make export`."]
    header += [line for line in dict.fromkeys(imports) if "__future__" not in line]
    return "\n\n\n".join(["\n".join(header), *tests]) + "\n"


def write_tests(root: Path, notebooks: list[Path]) -> None:
    """Write a module under `root/tests` for each notebook that has tests."""
    written = []
    for notebook in notebooks:
        relative = notebook.relative_to(root)
        text = _test_module(notebook, relative.as_posix())
        if text is not None:
            name = "_".join(relative.with_suffix("").parts[1:]).replace("-", "_")
            path = root / "tests" / f"test_{name}.py"
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
            written.append(str(path))
    if written:
        for step in (["check", "--fix-only", "--select", "F401,I"], ["format"]):
            command = [sys.executable, "-m", "ruff", *step, "--quiet", "--no-cache", *written]
            subprocess.run(command, cwd=root, check=True)
