#!/bin/bash
# Times whole lzfa commands on the first bytes of a file, in turns with an empty Java program.
# Usage: bench/start-up.sh FILE [LAUNCHER]
set -euo pipefail
export LC_NUMERIC=C

if (($# < 1 || $# > 2)) || [[ ! -f $1 ]]; then
  echo "usage: $0 FILE [LAUNCHER]" >&2
  exit 2
fi
lzfa=${2:-$(dirname "$0")/../bin/lzfa}
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
rounds=31
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# record NAME COMMAND...: adds the command's microseconds to the list NAME.
record() {
  local start=${EPOCHREALTIME/./}
  "${@:2}"
  echo $((${EPOCHREALTIME/./} - start)) >>"$work/$1.times"
}

median() {
  sort -n "$work/$1.times" | sed -n "$((rounds / 2 + 1))p"
}

echo 'class Empty { public static void main(String[] args) {} }' >"$work/Empty.java"
"${jdk}javac" "$work/Empty.java"
"$lzfa" --version >/dev/null # The first run builds the jar and the class archive.

echo '| File | Empty program, ms | Compress | Compress from a pipe | Decompress |'
echo '|--:|--:|--:|--:|--:|'
for kib in 1 4 16 32 64 128; do
  head -c $((kib * 1024)) "$1" >"$work/part"
  rm -f "$work"/*.times
  for ((round = 0; round < rounds; round++)); do
    record empty "${jdk}java" -cp "$work" Empty
    record compress "$lzfa" -f "$work/part"
    record pipe "$lzfa" < <(cat "$work/part") >/dev/null
    record decompress "$lzfa" -df "$work/part.lzfa"
  done
  echo "$kib $(median empty) $(median compress) $(median pipe) $(median decompress)" |
    awk '{ printf "| %d KiB | %.0f | %.1f× | %.1f× | %.1f× |\n", $1, $2 / 1000, $3 / $2, $4 / $2, $5 / $2 }'
done
