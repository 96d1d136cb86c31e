"""Write README.md and its pictures from nbs/index.ipynb, with no need for Quarto."""

import base64
import json
import re
from pathlib import Path

PICTURES = Path("readme_files")


def write_readme(root: Path) -> None:
    """Copy the index notebook's text, visible code and stored outputs to `root/README.md`."""
    parts = ["<!-- Generated from nbs/index.ipynb: edit the notebook, then run `make export`. -->"]
    n_pictures = 0
    for cell in json.loads((root / "nbs/index.ipynb").read_text(encoding="utf-8"))["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            parts.append(re.sub(r"\]\(([\w/-]+\.ipynb)", r"](nbs/\1", source))
        if cell["cell_type"] != "code" or re.search(r"(?m)^# ?\| *hide$", source):
            continue
        if not re.search(r"(?m)^# ?\| *echo: false$", source):
            parts.append("```python\n" + re.sub(r"(?m)^# ?\|.*\n", "", source) + "\n```")
        for output in cell["outputs"]:
            data = output.get("data", {"text/plain": output.get("text", "")})
            if "image/png" in data:
                n_pictures += 1
                picture = PICTURES / f"figure-{n_pictures}.png"
                (root / PICTURES).mkdir(exist_ok=True)
                (root / picture).write_bytes(base64.b64decode("".join(data["image/png"])))
                caption = re.search(r"(?m)^# ?\| *fig-alt: *(.+)$", source)
                parts.append(f"![{caption[1] if caption else ''}]({picture.as_posix()})")
            elif "text/markdown" in data:
                parts.append("".join(data["text/markdown"]))
            else:
                parts.append("```text\n" + "".join(data["text/plain"]).rstrip() + "\n```")
    (root / "README.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
