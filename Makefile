PYTHON ?= python3
ADDRESS ?= 127.0.0.1:8000
BIN := .venv/bin

.PHONY: run test lint benchmark

run: .venv/installed
	$(BIN)/python manage.py serve --bind $(ADDRESS)

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 -q -rsfE

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmarks

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/installed: requirements.txt
	@$(PYTHON) scripts/check_system.py
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	@touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements-dev.txt
	@touch $@
