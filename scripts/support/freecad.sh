# Choosing a FreeCAD, getting it, and finding its programs.

environments=${XDG_CACHE_HOME:-$HOME/.cache}/tolchart
# The Addon Manager of the weekly build imports defusedxml, and does not ask for it.
conda_packages="scipy networkx openpyxl pulp pytest hypothesis defusedxml"

# choose_freecad [NAME]: get that FreeCAD, export it as TOLCHART_FREECAD, and say which it is.
# Without a name, a TOLCHART_FREECAD that is set already stands.
choose_freecad() {
    case ${1:-} in
        "")
            [ -z "${TOLCHART_FREECAD:-}" ] || return 0
            use_conda_forge 1.1 && return
            # CI must not pass on another version than it was asked for.
            [ -z "${CI:-}" ] || ! find_conda >/dev/null || exit 2
            use_installed
            ;;
        1.1 | 1.0 | weekly) use_conda_forge "$1" || exit 2 ;;
        installed) use_installed ;;
        0.20)
            use_installed
            [ "$(freecad_version)" = 0.20 ] || fail "That is not 0.20, which Debian 12 has."
            ;;
        *) fail "--freecad takes 1.1, 1.0, weekly, 0.20 or installed, not $1." ;;
    esac
}

use_installed() {
    local console
    unset TOLCHART_FREECAD
    if ! freecad_console >/dev/null && has_apt; then
        install_packages freecad || no_freecad "FreeCAD could not be installed with apt."
    fi
    console=$(freecad_console) || no_freecad
    export TOLCHART_FREECAD=$console
    echo "Using the installed FreeCAD $(freecad_version), $console" >&2
}

use_conda_forge() {
    local folder=$environments/freecad-$1 spec=freecad=$1
    # A weekly build has its date for a version.
    [ "$1" != weekly ] || spec="freecad>=2025"
    is_whole "$folder" "$spec" || make_environment "$1" "$folder" "$spec" || return
    export TOLCHART_FREECAD=$folder
    echo "Using FreeCAD $(freecad_version) from conda-forge, in $folder" >&2
}

# An environment breaks when it is moved, so its own path is part of the stamp.
stamp_of() { echo "$1 $2 $conda_packages"; }

is_whole() {
    [ -x "$1/bin/freecadcmd" ] && [ "$(cat "$1/.complete" 2>/dev/null)" = "$(stamp_of "$@")" ]
}

find_conda() {
    # An activated shell has these as functions, and names their programs in the two variables.
    local name
    for name in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
        type -P "$name" && return
    done
    return 1
}

# The stamp is written last, so a run that was cut short leaves nothing that passes for whole.
make_environment() (
    name=$1 folder=$2 spec=$3
    if ! conda=$(find_conda); then
        echo "FreeCAD $name comes from conda-forge, which needs micromamba, mamba or conda." >&2
        exit 1
    fi
    mkdir -p "$environments" && exec 9>"$folder.lock" || exit
    ! command -v flock >/dev/null || flock 9
    ! is_whole "$folder" "$spec" || exit 0
    echo "Installing FreeCAD $name from conda-forge in $folder (about 4 GB)" >&2
    rm -rf "$folder"
    profile=$(mktemp -d)
    trap 'rm -rf "$profile"' EXIT
    if "$conda" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge \
        "$spec" $conda_packages >"$folder.log" 2>&1 </dev/null &&
        in_profile "$profile" PYTHONPATH=$folder/lib "$folder/bin/python" \
            -c "import FreeCAD, Part, ${conda_packages// /, }" >>"$folder.log" 2>&1; then
        stamp_of "$folder" "$spec" >"$folder/.complete"
    else
        tail -n 15 "$folder.log" >&2
        echo "FreeCAD $name could not be installed from conda-forge. See $folder.log" >&2
        exit 1
    fi
)

# in_profile FOLDER COMMAND...: keep a FreeCAD's settings there, and the locks on them.
# A lock goes by the file's bare name, and 1.1 starts without its settings if it meets another's.
in_profile() { FREECAD_USER_HOME=$1 TMPDIR=$1 env "${@:2}"; }

# ask_freecad EXPRESSION: print its value. Not --version, which crashes Debian's 0.20.
ask_freecad() {
    local profile
    profile=$(mktemp -d)
    in_profile "$profile" "$(freecad_console)" -c \
        "import FreeCAD; print('\nvalue=' + $1, flush=True)" \
        </dev/null 2>/dev/null | tr -d '\r' | sed -n 's/^value=//p' || true
    rm -rf "$profile"
}

freecad_version() { ask_freecad "'.'.join(FreeCAD.Version()[:2])"; }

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
        "With micromamba, mamba or conda on the PATH, the scripts get FreeCAD 1.1 themselves." \
        "Or install 0.20 or later from https://www.freecad.org or with your package manager." \
        "If freecadcmd is then not on the PATH, set TOLCHART_FREECAD to FreeCAD's folder." \
        "Unpack an AppImage first, with its --appimage-extract option."
}

# Sets `python` to an interpreter that can import FreeCAD from `freecad_lib`.
find_python() {
    local console profile home
    console=$(freecad_console) || no_freecad
    profile=$(mktemp -d)
    home=$(ask_freecad "FreeCAD.getHomePath()")
    for python in "${home}bin/python" "${home}bin/python3" /usr/bin/python3 python3; do
        for freecad_lib in "${home}lib" "${home}lib64" "${home}bin"; do
            if in_profile "$profile" PYTHONPATH=$freecad_lib "$python" -c '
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
