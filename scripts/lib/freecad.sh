# Finds or installs FreeCAD. Sourced by the scripts beside this folder.
# The find_ and ensure_ functions set FREECAD; on failure they set FREECAD_MISSING to the reason.

FITS_CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/freecad-fits"
CURRENT_RELEASE=1.1.3
FITS_CONDA_ROOT="$FITS_CACHE/conda-$CURRENT_RELEASE"
FITS_DEBIAN_ROOT="$FITS_CACHE/debian13"
FREECAD_PACKAGES="freecad fonts-osifont fonts-dejavu-core libgl1-mesa-dri python3-pytest
  python3-ezdxf python3-pyside2.qttest"

# Prints such as 1.1, or nothing. A script asks, because --version answers in a message box.
release_of() {
  local profile
  profile=$(mktemp -d)
  cat >"$profile/ask_version.py" <<'PYTHON'
import FreeCAD, os
os.write(1, ("\nrelease=%s.%s\n" % tuple(FreeCAD.Version()[:2])).encode())
os._exit(0)
PYTHON
  FREECAD_USER_HOME="$profile" FREECAD_USER_DATA="$profile" \
    timeout 60 "$1" --console "$profile/ask_version.py" 2>/dev/null </dev/null | sed -n 's/^release=//p' || true
  rm -rf "$profile"
}

# find_on_path PATTERN takes a FreeCAD whose release matches that regular expression.
find_on_path() {
  local name
  for name in freecad FreeCAD; do
    if command -v "$name" >/dev/null && [[ $(release_of "$name") =~ $1 ]]; then
      FREECAD=$(command -v "$name")
      export FREECAD
      return 0
    fi
  done
  return 1
}

find_in_conda_folder() {
  [ -f "$FITS_CONDA_ROOT/.complete" ] && export FREECAD="$FITS_CONDA_ROOT/bin/freecad"
}

find_in_debian_tree() {
  [ -f "$FITS_DEBIAN_ROOT/.complete" ] && [ "$(id -u)" = 0 ] &&
    export FREECAD="$PROJECT/scripts/lib/freecad-in-debian13"
}

# Any FreeCAD 1.0 or later that is there already.
find_freecad() {
  if [ -n "${FREECAD:-}" ]; then
    [[ $(release_of "$FREECAD") =~ ^[1-9] ]] && export FREECAD && return 0
    FREECAD_MISSING="\$FREECAD ($FREECAD) does not run as FreeCAD 1.0 or later"
    return 1
  fi
  find_on_path '^[1-9]' || find_in_conda_folder || find_in_debian_tree || {
    FREECAD_MISSING="no FreeCAD 1.0 or later on PATH, and \$FREECAD is not set"
    return 1
  }
}

conda_client() {
  command -v micromamba || command -v mamba || command -v conda
}

ensure_freecad_1_1() {
  find_in_conda_folder && return 0
  local client
  if ! client=$(conda_client); then
    find_on_path '^1\.1$' && return 0
    FREECAD_MISSING="installing FreeCAD $CURRENT_RELEASE needs micromamba, mamba or conda on PATH"
    return 1
  fi
  echo "Installing FreeCAD $CURRENT_RELEASE into $FITS_CONDA_ROOT (3.6 GB, once)" >&2
  # What an interrupted install left.
  rm -rf "$FITS_CONDA_ROOT"
  mkdir -p "$FITS_CACHE"
  "$client" create --yes --quiet --prefix "$FITS_CONDA_ROOT" --override-channels --channel conda-forge \
    "freecad=$CURRENT_RELEASE" python=3.12 >&2 || {
    FREECAD_MISSING="$client could not install FreeCAD $CURRENT_RELEASE; the messages above give the cause"
    return 1
  }
  touch "$FITS_CONDA_ROOT/.complete"
  find_in_conda_folder
}

# Debian 12 packages FreeCAD 0.20, so 1.0 comes from a Debian 13 tree in the cache folder.
bootstrap_debian13() {
  apt_install debootstrap || return 1
  mkdir -p "$FITS_CACHE"
  if [ ! -f "$FITS_DEBIAN_ROOT/.bootstrapped" ]; then
    rm -rf --one-file-system "$FITS_DEBIAN_ROOT"
    unshare -m debootstrap --variant=minbase trixie "$FITS_DEBIAN_ROOT" >&2 || return 1
    touch "$FITS_DEBIAN_ROOT/.bootstrapped"
  fi
  unshare -m sh -ec '
    mount -t proc proc "$1/proc"
    mount --rbind /dev "$1/dev"
    chroot "$1" apt-get update -qq
    DEBIAN_FRONTEND=noninteractive chroot "$1" apt-get install -y -qq --no-install-recommends $2
    chroot "$1" apt-get clean
  ' sh "$FITS_DEBIAN_ROOT" "$FREECAD_PACKAGES" >&2 || return 1
  touch "$FITS_DEBIAN_ROOT/.complete"
}

ensure_freecad_1_0() {
  find_on_path '^1\.0$' || find_in_debian_tree && return 0
  if ! can_install_packages; then
    FREECAD_MISSING="installing FreeCAD 1.0 needs root on Debian 12 or 13"
    return 1
  fi
  echo "Installing FreeCAD 1.0 (about 3 minutes and 2.5 GB, once)" >&2
  FREECAD_MISSING="installing FreeCAD 1.0 failed; the messages above give the cause"
  if [ "$(. /etc/os-release && echo "${VERSION_CODENAME:-}")" = trixie ]; then
    # shellcheck disable=SC2086
    apt_install $FREECAD_PACKAGES && PATH="/usr/bin:$PATH" find_on_path '^1\.0$'
  else
    bootstrap_debian13 && find_in_debian_tree
  fi
}

# $FREECAD, else 1.1 from PATH or through a conda client, else any other that is there. It needs no root.
choose_freecad() {
  if [ -z "${FREECAD:-}" ]; then
    find_on_path '^1\.1$' || ensure_freecad_1_1 && return 0
    echo "FreeCAD 1.1 is left out: $FREECAD_MISSING." >&2
  fi
  find_freecad
}

ensure_freecad() {
  choose_freecad || { [ -z "${FREECAD:-}" ] && ensure_freecad_1_0; }
}

link_addon() {
  mkdir -p "$1/Mod"
  ln -sfn "$PROJECT" "$1/Mod/fits"
}

# run_in_freecad FILE calls that module's main() in FreeCAD's GUI, in a new profile and on a virtual screen.
run_in_freecad() {
  local profile status=0 screen=()
  profile=$(mktemp -d)
  link_addon "$profile"
  cat >"$profile/start.py" <<'PYTHON'
import importlib, os, pathlib, sys
from PySide import QtCore
module = pathlib.Path(os.environ["FITS_MODULE"])
sys.path += [str(module.parent), str(module.parents[1] / "examples"), os.environ["FITS_PACKAGES"]]
QtCore.QTimer.singleShot(0, importlib.import_module(module.stem).main)
PYTHON
  if command -v xvfb-run >/dev/null; then
    screen=(xvfb-run -a -s "-screen 0 1600x1100x24" env QT_QPA_PLATFORM=xcb)
  elif [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    # With Qt's warnings on, FreeCAD hangs there at its first notice.
    screen=(env QT_QPA_PLATFORM=offscreen 'QT_LOGGING_RULES=*.warning=false')
  fi
  FREECAD_USER_HOME="$profile" FREECAD_USER_DATA="$profile" FITS_MODULE="$PROJECT/$1" \
    FITS_PACKAGES=$(venv_packages) \
    timeout 1800 "${screen[@]}" "$FREECAD" "$profile/start.py" >"$profile/log" 2>&1 || status=$?
  [ "$status" = 0 ] || tail -n 20 "$profile/log" >&2
  rm -rf "$profile"
  return "$status"
}
