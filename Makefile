PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test lab export refresh

demo: $(READY)  ## Analyse a simulated mixture and the ECB's euro rates
	$(BIN)/hurst-nb demo

test: $(READY)  ## Check generated files, style and types, then run the tests and every notebook
	$(BIN)/python tools/generate.py --check
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2

lab: $(READY)  ## Open the notebooks
	$(BIN)/jupyter lab nbs

export: $(READY)  ## Regenerate the package, the tests and the README from the notebooks
	$(BIN)/ruff format --quiet nbs
	$(BIN)/python tools/generate.py

refresh: export  ## Rerun the notebooks (or only NBS="...") and store their outputs
	$(BIN)/python tools/run_notebooks.py --save $(NBS)
	$(BIN)/python tools/generate.py

$(READY): pyproject.toml settings.ini
	@$(PYTHON) -c 'import sys; sys.exit("hurst_nb needs Python 3.11 or later: set PYTHON=" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
