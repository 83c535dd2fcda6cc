PYTHON ?= python3
VENV := .venv
SCRIPTS := $(if $(filter Windows_NT,$(OS)),Scripts,bin)
BIN := $(VENV)/$(SCRIPTS)
APP_VENV := build/app-venv
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
PYTEST := EMPTOR_OFFLINE=1 $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile
NODE_MODULES := extension/node_modules/.package-lock.json
BENCHMARKS ?= $(basename $(notdir $(shell grep -l '__name__ == "__main__"' tests/benchmarks/*.py)))

.PHONY: run demo test test-quick lint bench app dist wheels browsers compiled

run: $(VENV)/.installed
	$(BIN)/emptor serve $(ARGS)

demo: $(VENV)/.installed
	$(BIN)/emptor demo $(ARGS)

test: browsers compiled $(NODE_MODULES)
	npm --prefix extension test
	$(PYTEST) $(ARGS)

# The tests that need no browser and start no process. tests/support/quick.py tells them apart.
test-quick: $(VENV)/.installed-dev $(NODE_MODULES)
	npm --prefix extension test
	$(PYTEST) -p tests.support.quick -rfE $(ARGS)

lint: $(VENV)/.installed-dev $(NODE_MODULES)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm --prefix extension run lint
	npm --prefix extension run check
	npm --prefix extension run lint:store

bench: browsers compiled
	@status=0; for name in $(BENCHMARKS); do \
		printf '\n== %s\n' $$name; EMPTOR_OFFLINE=1 $(BIN)/python -m tests.benchmarks.$$name || status=1; \
	done; exit $$status

# The application is built in a new environment, so that it holds no development tool and no outdated package.
app:
	$(PYTHON) -m venv --clear $(APP_VENV)
	$(APP_VENV)/$(SCRIPTS)/python -m pip install --quiet --disable-pip-version-check --no-compile '.[app]'
	$(APP_VENV)/$(SCRIPTS)/python scripts/build_app.py $(ARGS)

dist: $(VENV)/.installed-dev
	$(BIN)/python scripts/build_dist.py

wheels: $(VENV)/.installed-dev
	$(BIN)/python scripts/check_wheels.py

browsers: $(VENV)/.installed-dev
	$(BIN)/python scripts/install_browsers.py

# Where PYTHONDONTWRITEBYTECODE is set, each of the many services that the tests start would compile its code anew.
compiled: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q backend

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Emptor needs Python 3.11 or later: make PYTHON=...")'
	$(PYTHON) -m venv $(VENV) || { rm -rf $(VENV); exit 1; }

$(VENV)/.installed: pyproject.toml | $(VENV)/pyvenv.cfg
	@echo "Installing Emptor into $(VENV). The first time takes a minute."
	$(PIP) --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(VENV)/pyvenv.cfg
	$(PIP) --editable '.[dev]'
	@touch $@ $(VENV)/.installed

$(NODE_MODULES): extension/package.json extension/package-lock.json
	@command -v npm >/dev/null || { echo "The tests and linters need Node.js 20 or later, with npm."; exit 1; }
	npm --prefix extension ci --no-audit --no-fund
	@touch $@
