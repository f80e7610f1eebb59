# Sourced by the scripts: finding FreeCAD, and installing what is missing.
# Written for bash 3.2, which macOS ships.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
linters=$project/.cache/linters

python_packages="python3-scipy python3-networkx python3-pulp coinor-cbc python3-openpyxl"
screen_packages="xvfb xauth libgl1-mesa-dri fonts-dejavu-core fonts-droid-fallback"
test_packages="python3-pytest python3-hypothesis python3-venv git"

fail() {
    printf '%s\n' "$@" >&2
    exit 2
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "This needs root, and there is no sudo. As root, run:" "  $*"
    fi
}

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# missing_packages ROOT PACKAGE...
missing_packages() {
    local database=$1/var/lib/dpkg name
    shift
    for name; do
        case $(dpkg-query --admindir="$database" -W -f '${db:Status-Status}' "$name" 2>/dev/null) in
            installed*) ;;
            *) printf '%s ' "$name" ;;
        esac
    done
}

install_packages() {
    local missing
    missing=$(missing_packages "" "$@")
    [ -n "$missing" ] || return 0
    echo "Installing $missing" >&2
    as_root apt-get update -qq >&2 &&
        as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 \
            install -y -qq --no-install-recommends $missing >/dev/null
}

# find_program NAME...: in TOLCHART_FREECAD or beside it, else on the PATH or in the macOS bundle.
find_program() {
    local places=$PATH:/Applications/FreeCAD.app/Contents/Resources/bin name
    if [ -d "${TOLCHART_FREECAD:-}" ]; then
        places=$TOLCHART_FREECAD:$TOLCHART_FREECAD/bin:$TOLCHART_FREECAD/usr/bin
        places=$places:$TOLCHART_FREECAD/Contents/Resources/bin
    elif [ -n "${TOLCHART_FREECAD:-}" ]; then
        places=$(dirname "$(command -v "$TOLCHART_FREECAD" || echo "$TOLCHART_FREECAD")")
    fi
    for name; do
        (PATH=$places && type -P "$name") && return
    done
    return 1
}

freecad_console() { find_program freecadcmd FreeCADCmd; }
freecad_window() { find_program freecad FreeCAD; }

no_freecad() {
    fail "${1:-FreeCAD was not found${TOLCHART_FREECAD:+ at $TOLCHART_FREECAD}.}" \
        "Install FreeCAD 0.20 or later from https://www.freecad.org or with your package manager." \
        "If freecadcmd is then not on the PATH, set TOLCHART_FREECAD to FreeCAD's folder." \
        "Unpack an AppImage first, with its --appimage-extract option."
}

# Sets `python` to an interpreter that can import FreeCAD from `freecad_lib`.
find_python() {
    local console profile home
    console=$(freecad_console) || no_freecad
    profile=$(mktemp -d)
    home=$(FREECAD_USER_HOME=$profile "$console" -c \
        'import FreeCAD; print("\nhome=" + FreeCAD.getHomePath(), flush=True)' \
        </dev/null 2>/dev/null | tr -d '\r' | sed -n 's/^home=//p') || true
    for python in "${home}bin/python" "${home}bin/python3" /usr/bin/python3 python3; do
        for freecad_lib in "${home}lib" "${home}lib64" "${home}bin"; do
            if FREECAD_USER_HOME=$profile PYTHONPATH=$freecad_lib "$python" -c '
import FreeCAD, sys
assert sys.version_info >= (3, 10) and tuple(map(int, FreeCAD.Version()[:2])) >= (0, 20)
' >/dev/null 2>&1; then
                rm -rf "$profile"
                return
            fi
        done
    done
    rm -rf "$profile"
    no_freecad "$console is older than 0.20, or no Python 3.10 or later can import it."
}

require_modules() {
    local name missing=
    for name; do
        "$python" -c "import importlib.util as u, sys; sys.exit(not u.find_spec('$name'))" ||
            missing="$missing $name"
    done
    [ -z "$missing" ] ||
        fail "FreeCAD's Python lacks some packages. Install them with:" \
            "  $python -m pip install$missing"
}
