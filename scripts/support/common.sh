# Sourced by every script: failing, installing with apt, and (from freecad.sh) getting FreeCAD.
# Written for bash 3.2, which macOS ships.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
linters=$project/.cache/linters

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

install_packages() {
    local name missing=
    for name; do
        case $(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null) in
            installed*) ;;
            *) missing="$missing $name" ;;
        esac
    done
    [ -n "$missing" ] || return 0
    echo "Installing$missing" >&2
    as_root apt-get update -qq >&2 &&
        as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 \
            install -y -qq --no-install-recommends $missing >/dev/null
}

. "$project/scripts/support/freecad.sh"
