name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.15"] # the oldest and the newest in pyproject.toml
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}

      # Each takes the README's own line, so that the two cannot drift apart.
      - name: The README's test command
        if: runner.os != 'Windows'
        run: bash -c "$(grep -m1 '\.venv/bin/pytest' README.md)"

      - name: The README's test command, in PowerShell
        if: runner.os == 'Windows'
        shell: pwsh
        env:
          PY_PYTHON: ${{ matrix.python }} # or `py` would take the newest that is installed
        run: Invoke-Expression (Select-String -SimpleMatch 'Scripts\pytest' README.md)[0].Line
