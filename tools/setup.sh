# shellcheck shell=sh
# Shared by tools/run, tools/test and .ci/run, each of which sets $root to the checkout first.
# Everything here prints to standard error, so that standard output stays the program's own.

has_header() {
    # shellcheck disable=SC2086
    printf '#include <%s>\n' "$1" | "${CC:-cc}" ${CPPFLAGS:-} -E - >/dev/null 2>&1
}

# Whether what a Debian package supplies is here, by any means.
is_present() {
    case $1 in
    build-essential) command -v "${CC:-cc}" >/dev/null && has_header stdio.h ;;
    ninja-build) command -v ninja >/dev/null ;;
    qemu-user) command -v qemu-aarch64 >/dev/null ;;
    gcc-aarch64-linux-gnu) command -v aarch64-linux-gnu-gcc >/dev/null ;;
    libc6-dev-arm64-cross) [ -f /usr/aarch64-linux-gnu/include/stdio.h ] ;;
    singular) command -v Singular >/dev/null ;;
    abigail-tools) command -v abidiff >/dev/null ;;
    parallel) parallel --version 2>/dev/null | grep -q GNU ;;
    python3-venv) /usr/bin/python3 -c 'import ensurepip' 2>/dev/null ;;
    python3-*) /usr/bin/python3 -c "import ${1#python3-}" 2>/dev/null ;;
    libflint-dev) pkg-config --exists flint 2>/dev/null || has_header flint/flint.h ;;
    libflint-arb-dev) has_header flint/arb.h || has_header arb.h ;;
    lib*-dev) module=${1#lib} && pkg-config --exists "${module%-dev}" 2>/dev/null ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs what is missing of the Debian packages that a build needs and of those given. Where it
# cannot, it names them and exits.
require_packages() {
    missing=''
    for package in build-essential meson ninja-build pkg-config libgmp-dev libmpfr-dev libflint-dev libflint-arb-dev "$@"; do
        is_present "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null || { [ "$(id -u)" != 0 ] && ! command -v sudo >/dev/null; }; then
        echo "Please install these packages, or your system's equivalents:$missing" >&2
        exit 1
    fi
    echo "Installing:$missing" >&2
    as_root apt-get update -qq </dev/null >&2
    # Where libflint-dev is FLINT 3, it has Arb.
    if apt-cache show libflint-dev | grep -q '^Version: [3-9]'; then
        missing=$(echo "$missing" | sed 's/libflint-arb-dev/libflint-dev/')
    fi
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing </dev/null >&2
}

# Shows a command's output only if it fails.
quietly() {
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        exit 1
    }
}

# configure FOLDER [OPTION]...
configure() {
    folder=$1
    shift
    if [ ! -f "$folder/build.ninja" ]; then
        echo "Building quelim in $folder" >&2
        quietly meson setup "$@" "$folder" "${root:?}"
    elif [ $# -gt 0 ]; then
        quietly meson configure "$@" "$folder"
    fi
}
