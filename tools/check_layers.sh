#!/usr/bin/env bash
# Fails if folders include each other, directly or in a ring, or if a file uses an include path that has moved.
set -euo pipefail
includes=$(grep -rE --include='*.cpp' --include='*.h' '^#include "' app cli core printing tests tools transport ui |
    sed -E 's/:#include "([^"]*)".*/ \1/')

while read -r file header; do
    if [[ ! -f $header ]]; then
        echo "$file includes $header, which is not in the source tree. See cmake/moved_headers.txt." >&2
        exit 1
    fi
done <<<"$includes"

# tsort names the folders of any ring.
sed -E 's|/[^/ ]* | |; s|/[^/ ]*$||' <<<"$includes" | sort -u | tsort >/dev/null
echo "Layers: clean"
