#!/usr/bin/env bash
# Runs each libFuzzer target for some seconds, starting from the project's own sample files.
set -euo pipefail
folder=$1
seconds=$2

fuzz() {
    local target=$1 corpus=$folder/corpus/$1
    shift
    mkdir -p "$corpus"
    (($# == 0)) || cp "$@" "$corpus"
    echo "$target: $("$folder/bin/fuzz_$target" "$corpus" -max_total_time="$seconds" -max_len=8192 -timeout=20 \
        -artifact_prefix="$folder/" 2>"$folder/$target.log" && tail -n 1 "$folder/$target.log" || echo "FAILED; see $folder/$target.log")"
}

{
    fuzz frames
    fuzz parameter_file examples/winder/*.toml
    fuzz profile resources/profiles/*.toml examples/profiles/*.toml
    fuzz curve_csv examples/*.csv
    fuzz recording tests/samples/*.r7rec
    fuzz registers
} | tee "$folder/results.txt"
! grep -q FAILED "$folder/results.txt"
