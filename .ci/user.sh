# For .ci/install and .ci/dist, which source it from the repository's root, and use knum as the
# manual of the same name says.

checkout=$PWD
manual=docs/${0##*/}.md
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
IFS=. read -r major minor patch <<<"$version"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() { echo "${0##*/}: $*" >&2 && exit 1; }
step() { echo "${0##*/}: $*"; }
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2 && fail "failed: $*"; }; }
expect() { [ "$2" = "$3" ] || fail "$1: expected '$2', got '$3'"; }
files_under() { (cd "$1" && find . ! -type d | LC_ALL=C sort); }
dynamic() { readelf -d "$2" | sed -n "s/.*($1).*\[\(.*knum.*\)\]/\1/p"; }

# documented HEADING LANGUAGE: the first such code block after that heading of the manual.
documented() {
    awk -v heading="# $1" -v fence='```'"$2" '
        /^#+ / && index($0, heading) { found = 1 }
        inside && $0 == "```" { exit }
        inside { print }
        found && $0 == fence { inside = 1 }' "$checkout/$manual" | grep '' ||
        fail "$manual has no $2 block under '$1'"
}
