#!/usr/bin/env bash
# Installs R7 Studio in a minimal Debian root and commissions a simulated module there. Needs root and debootstrap.
# Usage: tools/prove_package.sh deb|source ROOT [MIRROR]
set -euo pipefail
cd "$(dirname "$0")/.."
how=$1
root=$2

[[ -d $root/etc ]] || debootstrap --variant=minbase bookworm "$root" "${@:3}"
inside() { chroot "$root" env -i PATH=/usr/local/bin:/usr/bin:/usr/sbin HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"; }

if [[ $how == deb ]]; then
    cp build/r7studio_*.deb "$root/tmp/r7studio.deb"
    inside apt-get update
    inside apt-get install -y --no-install-recommends /tmp/r7studio.deb
    examples=/usr/share/r7studio/examples
else
    rm -rf "$root/src"
    git clone --quiet . "$root/src"
    inside /src/run build
    inside cmake --install /src/build
    examples=/usr/local/share/r7studio/examples
fi

inside bash -euxs "$examples" <<'END'
cd "$(mktemp -d)"
mkfifo ready
r7sim --m3 15502 --still >ready &
trap 'kill $!' EXIT
read -r _ <ready
link=m3://127.0.0.1:15502
r7ctl write "$1/winder/04-web-tension.r7.toml" --link $link --yes
r7ctl diff "$1/winder/04-web-tension.r7.toml" --link $link
r7ctl do zero --link $link --station 04 --channel 0 --yes
r7ctl write "$1/winder" --link sim: --yes --lang ja
r7ctl report "$1/winder/04-web-tension.r7.toml" --link $link -o record.pdf --lang ja
status=0
QT_QPA_PLATFORM=offscreen timeout 3 r7studio --link $link "$1/winder" || status=$?
[[ $status == 124 ]] # still running when it was told to stop
END
echo "The $how installation commissioned a simulated module."
