#!/usr/bin/env bash
# fuzz.sh BUILD SECONDS [TARGET...] runs libFuzzer targets, by default all, and prints a line for each.
set -euo pipefail
export folder=$1 seconds=$2
targets=("${@:3}")
((${#targets[@]})) || mapfile -t targets < <("$folder/bin/r7fuzz")
[[ -w /dev/shm ]] && export TMPDIR=/dev/shm # some targets flush files to disk

fuzz() {
    mkdir -p "$folder/corpus/$1"
    if "$folder/bin/r7fuzz" "$folder/corpus/$1" -max_total_time="$seconds" -max_len=8192 -timeout=20 \
        -artifact_prefix="$folder/corpus/$1/" 2>"$folder/$1.log"; then
        echo "$1: $(tail -n 1 "$folder/$1.log")"
    else
        echo "$1: FAILED; see $folder/$1.log"
        return 1
    fi
}
export -f fuzz

# shellcheck disable=SC2016 # the inner shell expands its own argument
printf '%s\n' "${targets[@]}" | xargs -n 1 -P "$(nproc)" bash -c 'fuzz "$0"'
