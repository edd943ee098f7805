#!/usr/bin/env bash
# Runs clang-tidy on every source file that has changed, or whose project headers have, since it last passed.
set -euo pipefail
folder=$1
work=$folder/tidy
mkdir -p "$work/passed"

# GCC's precompiled headers mean nothing to Clang. Without them, each file must also include what it uses.
jq '[.[] | select(.file | test("/(cmake_pch|qrc_|mocs_|\\.rcc/)") | not)
    | .command |= gsub(" -Winvalid-pch| -include \\S*cmake_pch\\S*"; "")]' \
    "$folder/compile_commands.json" >"$work/compile_commands.json"

check() {
    local work=$1 file=$2 stamp
    stamp=$({
        g++ -MM -MG -nostdinc -I. "$file" | tr -s ' \\\n' '\n' | grep -E '^(app|cli|core|printing|tests|tools|transport|ui)/' | xargs cat
        cat .clang-tidy
    } | sha256sum | cut -c1-40)
    [[ -e $work/passed/$stamp ]] && return 0
    clang-tidy-19 -p "$work" --quiet "$file" 2> >(grep -v 'warnings\? generated' >&2) && touch "$work/passed/$stamp"
}
export -f check

# shellcheck disable=SC2016 # the inner shell expands its own arguments
find app cli core printing tests tools transport ui -name '*.cpp' ! -name '*_windows.cpp' -print0 |
    xargs -0 -n 1 -P "$(nproc)" bash -c 'check "$0" "$1"' "$work"
echo "clang-tidy: clean"
