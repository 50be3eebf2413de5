name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
      - run: python -m pip install -e ".[lint,docs]"
      - run: pre-commit run --all-files --show-diff-on-failure
      - run: mkdocs build --strict

  tests:
    strategy:
      fail-fast: false
      matrix:
        # Those on which every dependency has a wheel: see docs/install.md.
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      PYTHONUTF8: "1" # the tests read and write text without naming its encoding
    steps:
      - name: Keep the line endings, which some tests compare
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - name: Make an environment, as some tests look for commands beside Python
        run: |
          python -m venv .venv
          python -c "import os; print(os.path.abspath('.venv/' + ('Scripts' if os.name == 'nt' else 'bin')))" >> "$GITHUB_PATH"
      - run: python -m pip install --prefer-binary -e ".[test]"
      - name: Run the tests that need no real data
        # With CI set, a test fails for want of the real data, which the repository does not hold.
        run: env -u CI python -m pytest
