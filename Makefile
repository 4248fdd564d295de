PYTHON ?= python3
BIN := .venv/bin
# Tests and benchmarks start hundreds of processes, each of which would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-postgres lint bench messages lock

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

# Brings the translations up to date with the source, and compiles them. Needs GNU gettext.
messages: .venv/installed
	$(BIN)/python manage.py makemessages --all --no-location --no-wrap --no-obsolete \
		--ignore tests --ignore benchmarks --ignore build --ignore stratalog-data $(ARGS)
	for po in portal/locale/*/LC_MESSAGES/django.po; do \
		msgfmt --check --statistics --output-file "$${po%.po}.mo" "$$po" || exit; done

# Pins whatever pyproject.toml resolves to today.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/pip install --quiet '.[dev]'
	build/lock/bin/pip list --format freeze --exclude stratalog --exclude pip --exclude setuptools > constraints.txt

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
