#!/usr/bin/env bash
# Runs clang-tidy on every folder whose sources, project headers or settings have changed since it last passed.
# Qt's headers cost far more than our code, so a folder's files are checked as one unit. Where their
# private names clash, they are checked one by one instead.
set -euo pipefail
work=$1/tidy
mkdir -p "$work/passed"

# Generated sources are not ours to check.
jq '[.[] | select(.file | test("/(headers\\.cpp|qrc_|mocs_|\\.rcc/)") | not)]' "$1/compile_commands.json" >"$work/compile_commands.json"

# Each source after the folder whose unit it is in. Many small folders are one unit, as in the build.
units() {
    find app cli core printing tests tools transport ui -name '*.cpp' ! -name '*_windows.cpp' ! -name '*_windows_test.cpp' -printf '%h %p\n' |
        sed -E 's,^(cli|tests/(cli|transport|ui))/[^ ]*,\1,'
}

tidy() {
    local others=() file
    for file in "${@:2}"; do others+=(--extra-arg=-include "--extra-arg=$PWD/$file"); done
    # libstdc++ 12 uses a function that it deprecates itself. GCC still reports our own such uses.
    clang-tidy-19 -p "$work" --quiet --extra-arg=-Wno-deprecated-declarations "${others[@]}" "$1" 2>&1 | sed '/ generated\.$/d'
}

check() {
    set -o pipefail
    local files stamp output file status=0
    mapfile -t files < <(units | sed -n "s|^$1 ||p" | sort -r)
    stamp=$({
        g++ -MM -MG -nostdinc -I. "${files[@]}" | tr -s ' \\\n' '\n' | grep -E '^(app|cli|core|printing|tests|tools|transport|ui)/' | sort -u | xargs cat
        cat .clang-tidy tools/tidy.sh
        clang-tidy-19 --version
        jq --arg folder "$PWD/$1/" '.[] | select(.file | startswith($folder)) | .command' "$work/compile_commands.json"
    } | sha256sum | cut -c1-40)
    [[ -e $work/passed/$stamp ]] && return 0
    output=$(tidy "${files[@]}") || status=1
    if [[ $output == *clang-diagnostic-error* && ${#files[@]} -gt 1 ]]; then
        status=0
        for file in "${files[@]}"; do tidy "$file" || status=1; done
    elif [[ -n $output ]]; then
        echo "$output"
    fi
    ((status == 0)) && touch "$work/passed/$stamp"
}
export -f units tidy check
export work

# shellcheck disable=SC2016 # the inner shell expands its own argument
units | cut -d' ' -f1 | sort -u | xargs -n 1 -P "$(nproc)" bash -c 'check "$0"'
echo "clang-tidy: clean"
