PYTHON ?= python3
JOBS ?= 2
BIN := .venv/bin
DEV := .venv/.has-dev
# Small matrices gain nothing from BLAS threads, which would only crowd the parallel tests.
ONE_THREAD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

.PHONY: help demo test kernel lab export refresh docs browse wheel smoke oldest studies bench

help:  ## List these commands; each installs what it needs into .venv
	@sed -n 's/^\([a-z]*\):.*## /\1 /p' Makefile | awk '{ name = $$1; $$1 = ""; printf "make %-8s%s\n", name, $$0 }'

demo: .venv/.has-demo  ## Analyse a simulated mixture and the ECB's euro rates, and write a report
	@mkdir -p build
	@echo "Running two analyses, and writing build/demo-report.html."
	$(BIN)/hurst-nb demo --report build/demo-report.html

test: $(DEV)  ## Check generated files, style and types, then run the tests and every notebook
	$(BIN)/python -m tools.generate --check
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(ONE_THREAD) $(BIN)/pytest --numprocesses $(JOBS) --dist worksteal

# A machine that sets OPENBLAS_CORETYPE itself may depend on that kernel, so it is left alone.
kernel: $(DEV)  ## Check the stored studies under a second BLAS kernel (x86-64 only)
	@if [ "$$(uname -m)" != x86_64 ] || [ -n "$$OPENBLAS_CORETYPE" ]; then \
	  echo "No second kernel is tried: this is no x86-64 machine, or it fixes its own."; \
	else \
	  OPENBLAS_CORETYPE=Sandybridge $(ONE_THREAD) $(BIN)/pytest --numprocesses $(JOBS) \
	    tests/test_studies_registry.py -k stored_results_are_fresh; \
	fi

lab: $(DEV)  ## Open the notebooks (with options for JupyterLab in LAB="...")
	$(BIN)/jupyter lab nbs $(LAB)

export: $(DEV)  ## Regenerate the package, the tests and the README from the notebooks
	$(BIN)/ruff format --quiet nbs
	$(BIN)/python -m tools.generate

refresh: export  ## Rerun the notebooks (or only NBS="...") and store their outputs
	$(ONE_THREAD) $(BIN)/python -m tools.run_notebooks --save $(NBS)
	$(BIN)/python -m tools.generate

docs: $(DEV)  ## Build the book in _docs/ with Quarto, which is fetched if need be, and check it
	$(BIN)/python -m tools.book

browse: docs  ## Also open every page in Chromium, as wide as a desktop and as a phone
	$(BIN)/python -m tools.browse

wheel: $(DEV)  ## Build a wheel in dist/, and try it in a clean environment
	$(BIN)/python -m tools.installs wheel

smoke: $(DEV)  ## Try each main job with every dependency at its lower bound (needs Python 3.11)
	$(ONE_THREAD) $(BIN)/python -m tools.installs smoke

oldest: $(DEV)  ## Run the unit tests with every dependency at its lower bound (needs Python 3.11)
	$(ONE_THREAD) $(BIN)/python -m tools.installs oldest --jobs $(JOBS)

studies: $(DEV)  ## Recompute the Monte Carlo studies (or only STUDIES="..."); slow, but resumable
	$(BIN)/python -m hurst_nb.studies $(STUDIES)

bench: .venv/.has-bench  ## Measure speed and memory against other packages (or only CASES="...")
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps whittlehurst==1.4 stochastic tqdm
	$(BIN)/python -m hurst_nb.studies.benchmark $(CASES)

# One stamp for each extra, so that the demonstration does not wait for Jupyter.
.venv/.has-%: pyproject.toml settings.ini
	@$(PYTHON) -c 'import sys; sys.exit("hurst_nb needs Python 3.11 or later: set PYTHON=" if sys.version_info < (3, 11) else 0)'
	@echo "Installing hurst_nb[$*] into .venv. The first time, this takes a few minutes."
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --disable-pip-version-check --editable ".[$*]"
	@touch $@
