#!/usr/bin/env bash
# Checks one kind of data file. Usage: validate.sh CHECK [ARGUMENT…]
set -euo pipefail

id=org.arcscope.Arcscope
mime_type=application/x-arcscope-lecture

fail() {
    echo "$*" >&2
    exit 1
}

# Skips the test if a tool is missing.
need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null || { echo "$tool is not installed" && exit 77; }
    done
}

# For validators that warn and still succeed.
silent() {
    local output
    output=$("$@" 2>&1) || fail "$1 fails: $output"
    [[ -z $output ]] || fail "$1 warns: $output"
}

check_desktop() {
    need desktop-file-validate
    silent desktop-file-validate "$1"
    grep -qx "MimeType=$mime_type;" "$1" || fail 'the desktop file does not claim lectures'
    grep -qx "Icon=$id" "$1" || fail 'the desktop file names another icon'
}

check_metainfo() {
    need appstreamcli
    local report findings
    report=$(LC_ALL=C.UTF-8 appstreamcli validate --no-net --no-color "$1" 2>&1) || true
    grep -q 'Validation ' <<<"$report" || fail "appstreamcli gave no verdict: $report"
    # The project has neither a licence nor a home page to name.
    findings=$(sed -nE '/ (metadata-license|url-homepage)-missing\b/d; /^[EW]: /p' <<<"$report")
    [[ -z $findings ]] || fail "$findings"
}

check_mime() {
    need update-mime-database gio
    export XDG_DATA_HOME=$work XDG_DATA_DIRS=$work
    install -D -t "$work/mime/packages" "$1"
    silent update-mime-database "$work/mime"
    printf '[Lecture]\nformat=1\n' >"$work/talk.arcscope"
    local found
    found=$(gio info --attributes=standard::content-type "$work/talk.arcscope")
    [[ $found == *"content-type: $mime_type"* ]] || fail "a lecture is not recognised: $found"
}

check_schema() {
    need glib-compile-schemas gsettings
    cp "$1" "$work"
    silent glib-compile-schemas --strict "$work"
    GSETTINGS_BACKEND=memory gsettings --schemadir "$work" list-recursively "$id"
}

check_icons() {
    need xmllint rsvg-convert
    local -A sizes=(["scalable/apps/$id.svg"]=128 ["symbolic/apps/$id-symbolic.svg"]=16)
    local icon size
    for icon in "${!sizes[@]}"; do
        size=$(xmllint --xpath 'concat(/*/@width, "x", /*/@height)' "$1/$icon")
        [[ $size == "${sizes[$icon]}x${sizes[$icon]}" ]] || fail "$icon measures $size"
        silent rsvg-convert --output="$work/icon.png" "$1/$icon"
    done
    # GTK recolours a symbolic icon's fills and nothing else.
    if grep -q stroke "$1/symbolic/apps/$id-symbolic.svg"; then
        fail 'the symbolic icon has strokes'
    fi
}

check_man() {
    need groff
    silent groff -Kutf8 -Tutf8 -t -man -ww -z "$1"
}

check_completion() {
    silent bash -n "$1"
    # shellcheck source=/dev/null
    source "$1"
    complete -p arcscope
}

# check_install BUILD BINDIR DATADIR
check_install() {
    need meson
    meson install -C "$1" --no-rebuild --quiet --destdir "$work"
    local file
    for file in "applications/$id.desktop" "metainfo/$id.metainfo.xml" "mime/packages/$id.xml" \
        "glib-2.0/schemas/$id.gschema.xml" "icons/hicolor/scalable/apps/$id.svg" \
        "icons/hicolor/symbolic/apps/$id-symbolic.svg" bash-completion/completions/arcscope; do
        [[ -s $work$3/$file ]] || fail "$file is not installed"
    done
    cd "$work"
    "$work$2/arcscope" --version
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"check_$1" "${@:2}"
