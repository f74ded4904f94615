# Runs a benchmark in every pipeline, and fails it when the gate fails.
# Copy into .gitlab-ci.yml and set the three paths. See docs/gating.md.
pulsebench:
  image: maven:3.9-eclipse-temurin-17
  timeout: 2h
  variables:
    PULSEBENCH: ./pulsebench # the launcher, in this repository or in a submodule
    SPEC: experiments/quickstart.yaml
    BASELINE: baseline # holds an accepted run's results.json and subjects.json; optional
    PULSEBENCH_CACHE: $CI_PROJECT_DIR/.pulsebench-cache
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2
    GIT_SUBMODULE_STRATEGY: normal
  # Entries are keyed by their content, so an older cache is safe to start from.
  cache:
    key: pulsebench
    when: always
    paths: [.m2, .pulsebench-cache]
  script:
    # A missed threshold or an incomplete run is left for the gate to report.
    - |
      "$PULSEBENCH" run "$SPEC" --out run || [ -f run/results.json ]
    - |
      if [ -d "$BASELINE" ]; then set -- --baseline "$BASELINE"; fi
      "$PULSEBENCH" gate run "$@" --out verdicts --allure
  artifacts:
    when: always
    paths: [run, verdicts]
    reports:
      junit: verdicts/junit.xml
