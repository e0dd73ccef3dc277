# shellcheck shell=bash
# What the scripts share: installing packages and building. All of it writes to standard error and
# leaves standard input alone, so that both remain the program's.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)
builds=${ARCSCOPE_BUILDS:-$root/build}
[[ $builds == /* ]] || builds=$PWD/$builds

say() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
}

die() {
    say "$@"
    exit 1
}

has() {
    command -v "$1" >/dev/null
}

# Prints "PACKAGE PROBE" for each package of the groups given.
package_rows() {
    local group row
    while read -r group row; do
        if [[ -n $row && " $* " == *" $group "* ]]; then
            echo "$row"
        fi
    done <"$root/build-aux/packages.txt"
}

uses_apt() {
    has apt-get && has dpkg-query
}

missing_packages() {
    local package probe installed=''
    if uses_apt; then
        installed=$(dpkg-query --show --showformat=' ${Package}=${db:Status-Status} ')
    fi
    package_rows "$@" | while read -r package probe; do
        if uses_apt; then
            [[ $installed == *" $package=installed "* ]] || echo "$package"
        else
            eval "$probe" </dev/null &>/dev/null || echo "$package"
        fi
    done
}

apt_install() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet --yes -o DPkg::Lock::Timeout=120)
    local install=(install --no-install-recommends --no-remove "$@")
    say "installing $*"
    if ((EUID != 0)); then
        has sudo && sudo true || return
        apt=(sudo "${apt[@]}")
    fi
    # The package lists may be absent or stale. One broken source need not stop the rest.
    "${apt[@]}" "${install[@]}" 2>/dev/null && return
    "${apt[@]}" update || true
    "${apt[@]}" "${install[@]}"
} </dev/null >&2

# Installs what is missing of the groups given, or names it. Only the group "run", a font and
# icons, can be done without.
need_packages() {
    local missing package essential=false
    mapfile -t missing < <(missing_packages "$@")
    if ((${#missing[@]} == 0)) || { uses_apt && apt_install "${missing[@]}"; }; then
        return
    fi
    if uses_apt; then
        say "packages are missing; as root, run: apt-get install ${missing[*]}"
    else
        say "install this system's equivalents of these Debian packages: ${missing[*]}"
    fi
    for package in "${missing[@]}"; do
        [[ $(package_rows run) == *"$package"* ]] || essential=true
    done
    if $essential; then
        exit 1
    fi
}

# Installs the tools that build-aux/web lists, among the builds, and tells Node.js where they are.
need_web_tools() {
    local folder=$builds/node list=$root/build-aux/web
    export NODE_PATH=$folder/node_modules
    if cmp --silent "$list/package-lock.json" "$folder/installed"; then
        return
    fi
    need_packages node
    has npm || need_packages npm
    mkdir -p "$folder"
    cp "$list"/package{,-lock}.json "$folder"
    npm ci --prefix "$folder" --ignore-scripts --no-audit --no-fund --loglevel=error </dev/null >&2 ||
        die 'cannot install the tools of build-aux/web/package.json'
    cp "$list/package-lock.json" "$folder/installed"
}

# build NAME [MESON OPTION…] brings $builds/NAME up to date, in silence if it already is.
build() (
    local folder=$builds/$1
    shift
    mkdir -p "$builds" || exit
    # Two commands of one pipeline may get here together.
    exec 9>"$folder.lock"
    if has flock; then
        flock 9
    fi

    # A build folder is of no use once the checkout has moved or the options have changed.
    local recipe="$root ${CC:-} $*"
    if [[ ! -f $folder/build.ninja || $(cat "$folder/recipe" 2>/dev/null) != "$recipe" ]]; then
        [[ ! -e $folder || -d $folder/meson-private ]] || die "$folder is not a build folder"
        rm -rf "$folder"
        local log
        log=$(meson setup "$@" "$folder" "$root" 2>&1) || die "cannot configure:"$'\n'"$log"
        echo "$recipe" >"$folder/recipe"
    fi
    [[ $(ninja -C "$folder" -n 2>&1) == *'no work to do'* ]] || ninja -C "$folder"
) </dev/null >&2
