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

      # The image has a browser, jq and the compilers already.
      - name: Install TeX, so that no test is skipped for a missing program
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends texlive-latex-base lmodern poppler-utils
          echo WI_TUI_REQUIRE_PROGRAMS=1 >> "$GITHUB_ENV"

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
