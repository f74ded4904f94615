# Runs a benchmark on every pull request, and fails it when the gate fails.
# Copy to .github/workflows/pulsebench.yml and set the three paths. See docs/gating.md.
name: PulseBench

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

env:
  PULSEBENCH: ./pulsebench # the launcher, in this repository or in a submodule
  SPEC: experiments/quickstart.yaml
  BASELINE: baseline # holds an accepted run's results.json and subjects.json; optional
  PULSEBENCH_CACHE: ${{ github.workspace }}/.pulsebench-cache

jobs:
  benchmark:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      # Entries are keyed by their content, so an older cache is safe to start from.
      - uses: actions/cache@v4
        with:
          path: .pulsebench-cache
          key: pulsebench-${{ github.sha }}
          restore-keys: pulsebench-
      - name: Run
        # A missed threshold or an incomplete run is left for the gate to report.
        run: |
          "$PULSEBENCH" run "$SPEC" --out run || [ -f run/results.json ]
      - name: Gate
        run: |
          if [ -d "$BASELINE" ]; then set -- --baseline "$BASELINE"; fi
          "$PULSEBENCH" gate run "$@" --out verdicts --allure
      - name: Summarise
        if: ${{ !cancelled() && hashFiles('verdicts/summary.md') != '' }}
        run: cat verdicts/summary.md >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: pulsebench
          path: |
            run
            verdicts
