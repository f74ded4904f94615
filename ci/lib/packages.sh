# Collects missing Debian packages, and installs them in one go. Sourced by ci/test.
missing_packages=()
PATH=$PATH:/usr/sbin

as_root() {
  if [ "$(id -u)" = 0 ] || ! command -v sudo >/dev/null; then "$@"; else sudo "$@"; fi
}

# want_command COMMAND PACKAGE...: the packages are needed unless the command is there.
want_command() {
  command -v "$1" >/dev/null || missing_packages+=("${@:2}")
}

want_packages() {
  local package
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing_packages+=("$package")
  done
}

install_wanted() {
  [ ${#missing_packages[@]} -gt 0 ] || return 0
  echo "Installing ${missing_packages[*]}" >&2
  local log
  log=$(as_root env DEBIAN_FRONTEND=noninteractive sh -c \
    'apt-get update -qq && apt-get install -y -qq --no-install-recommends "$@"' sh \
    "${missing_packages[@]}" 2>&1) && return 0
  printf '%s\n' "$log" >&2
  echo "error: cannot install the Debian packages ${missing_packages[*]};" \
    "install them yourself, or leave their tests out with --without" >&2
  exit 2
}
