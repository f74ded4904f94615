# Ruff and mypy on the project's Python, which is oracles and baselines only. Sourced by ci/test.
python_tools=$PWD/target/python-tools

# The files in released.txt made fixtures and published figures, and stay as they were then.
python_files() {
  find . \( -name target -o -name runs -o -name '.?*' -o -type d -exec test -e {}/pyvenv.cfg \; \) -prune -o -name '*.py' -print |
    sed 's|^\./||' | { grep -vxFf ci/python/released.txt || true; } | LC_ALL=C sort
}

install_python_tools() {
  cmp -s ci/python/requirements.txt "$python_tools/installed.txt" && return 0
  echo "Installing Ruff and mypy into $python_tools" >&2
  python3 -m venv --clear "$python_tools" &&
    "$python_tools/bin/python" -m pip install -q --disable-pip-version-check -r ci/python/requirements.txt &&
    cp ci/python/requirements.txt "$python_tools/installed.txt"
}

# check_python REQUIRED: without the tools it fails if REQUIRED is not empty, and else says so.
check_python() {
  local files file
  mapfile -t files < <(python_files)
  [ ${#files[@]} -gt 0 ] || return 0
  if ! command -v python3 >/dev/null || ! install_python_tools; then
    if [ -n "$1" ]; then
      echo "error: cannot install Ruff and mypy; they need Python 3.11 or later, with venv and pip" >&2
      exit 2
    fi
    echo "warning: Ruff and mypy are not available, so the Python files were not checked;" \
      "--with python installs Python and insists" >&2
    return 0
  fi
  "$python_tools/bin/python" -m ruff check --no-cache "${files[@]}"
  # One at a time, because scripts in different folders share names.
  for file in "${files[@]}"; do
    case /$file in */test/* | */tests/* | */test_*.py | *_test.py | */conftest.py) continue ;; esac
    "$python_tools/bin/python" -m mypy --cache-dir "$python_tools/cache" --no-error-summary \
      --disallow-untyped-defs --ignore-missing-imports --follow-imports silent "$file"
  done
}
