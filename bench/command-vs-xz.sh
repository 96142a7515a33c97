#!/bin/bash
# Times the lzfa command against native xz: both ways on a tar of a folder, and on 2,000 files of
# 3 KB cut from that tar. Prints the medians of whole commands that take turns.
#
# Usage: bench/command-vs-xz.sh FOLDER [RUNS]
set -euo pipefail
export LC_ALL=C

runs=${2:-3}
if (($# < 1 || $# > 2)) || [[ ! -d $1 || ! $runs =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 FOLDER [RUNS]" >&2
  exit 2
fi
lzfa=$(dirname -- "$(readlink -f -- "$0")")/../bin/lzfa
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar --sort=name -C "$1" -cf "$work/all" .
cd "$work"
mkdir small
head -c 6000000 all | split -b 3000 -a 4 -d - small/
"$lzfa" --version >/dev/null # The first run builds the jar and the class archive.

# record NAME COMMAND...: adds the command's microseconds to the list NAME.
record() {
  local start=${EPOCHREALTIME/./}
  "${@:2}"
  echo $((${EPOCHREALTIME/./} - start)) >>"$1.times"
}

median() {
  sort -n "$1.times" | sed -n "$(((runs + 1) / 2))p"
}

# row TITLE NAME TARGET
row() {
  echo "$(median "xz-$2") $(median "lzfa-$2")" | awk -v title="$1" -v target="$3" \
    '{ printf "| %s | %.2f | %.2f | %.2f | %s |\n", title, $1 / 1e6, $2 / 1e6, $1 / $2, target }'
}

for ((run = 0; run < runs; run++)); do
  record xz-write xz -6 -T2 -c all >all.xz
  record lzfa-write "$lzfa" -T2 -c all >all.lzfa
  record xz-read xz -dc all.xz >back
  record lzfa-read "$lzfa" -dc all.lzfa >back
  cmp all back
  record xz-small xz -k small/*
  rm small/*.xz
  record lzfa-small "$lzfa" -r small
  rm small/*.lzfa
done

echo '| Task | xz, s | lzfa, s | Speed ratio | Target, at least |'
echo '|---|--:|--:|--:|--:|'
row 'Compress on two threads' write 1.4
row 'Decompress' read 1
row 'Compress small files' small 1
echo "The tar has $(wc -c <all) bytes, xz wrote $(wc -c <all.xz) and lzfa $(wc -c <all.lzfa)."
