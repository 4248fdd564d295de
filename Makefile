PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-postgres lint bench lock

demo: .venv/installed
	$(BIN)/stratalog demo

test: .venv/installed
	$(BIN)/pytest -n auto --dist loadfile $(ARGS)

# Tests marked own_database make their own, so a second run would only repeat them.
test-postgres: .venv/installed
	$(BIN)/python -m tests.postgres $(BIN)/pytest -n auto --dist loadfile -m 'not own_database' $(ARGS)

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed
	$(BIN)/python -m benchmarks $(ARGS)

# Pins whatever pyproject.toml resolves to today.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/pip install --quiet '.[dev]'
	build/lock/bin/pip list --format freeze --exclude stratalog --exclude pip --exclude setuptools > constraints.txt

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
