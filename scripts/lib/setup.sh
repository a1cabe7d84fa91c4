# The virtual environment and Debian packages. Sourced by the scripts beside this folder.

PROJECT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
VENV="$PROJECT/.venv"

can_install_packages() {
  [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null
}

apt_install() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  can_install_packages || return 1
  # One unreachable third-party list must not stop an install from the others.
  apt-get update -qq >&2 || true
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

venv_packages() {
  "$VENV/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))'
}

# ensure_venv [EXTRAS] installs the project with those extras, again only after pyproject.toml changes.
ensure_venv() {
  local stamp="$VENV/.installed-${1:-}"
  [ "$stamp" -nt "$PROJECT/pyproject.toml" ] && return 0
  if [ ! -x "$VENV/bin/pip" ]; then
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv || true
    python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' || {
      echo "Python 3.11 or later is needed, as python3 on PATH." >&2
      return 1
    }
    python3 -m venv "$VENV"
  fi
  "$VENV/bin/pip" install --quiet --editable "$PROJECT${1:+[$1]}" >&2 && touch "$stamp"
}
