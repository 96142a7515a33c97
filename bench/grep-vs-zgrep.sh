#!/bin/bash
# Times lzfagrep on a .gz and on a .lzfa file against zgrep on the .gz, for one word, 1,000 words
# and regular expressions. Prints the medians of whole commands that take turns.
#
# Usage: bench/grep-vs-zgrep.sh TEXT [RUNS]
# Makes TEXT.gz, TEXT.lzfa and TEXT.words beside TEXT, unless they are there already.
set -euo pipefail

text=${1:?usage: $0 TEXT [RUNS]}
runs=${2:-3}
bin=$(dirname -- "$(readlink -f -- "$0")")/../bin
# GNU grep is at its fastest in this locale.
export LC_ALL=C

# prepare SUFFIX COMMAND...
prepare() {
  local file=$text.$1
  shift
  if [ ! -e "$file" ]; then
    echo "making $file" >&2
    "$@" <"$text" >"$file.part"
    mv -- "$file.part" "$file"
  fi
}

# Evenly spaced in the sorted list of the text's words of six letters or more.
pick_words() {
  tr -cs 'A-Za-z' '\n' | awk 'length >= 6 && !seen[$0]++' | sort |
    awk '{ word[NR] = $0 } END { for (i = 0; i < 1000; i++) print word[1 + int(i * NR / 1000)] }'
}

# seconds NAME COMMAND...
# Adds a time to NAME.times. The output goes to a file, since GNU grep would stop at the first match
# if it went to /dev/null.
seconds() {
  local name=$scratch/$1 TIMEFORMAT=%R
  shift
  { time "$@" >"$name" 2>&3 || [ $? = 1 ]; } 3>&2 2>>"$name.times"
}

median() {
  sort -n "$scratch/$1.times" | sed -n "$(((runs + 1) / 2))p"
}

# compare TITLE GREP_ARGUMENT...
compare() {
  local title=$1 run suffix
  shift
  rm -f "$scratch"/*
  for ((run = 0; run < runs; run++)); do
    seconds zgrep zgrep "$@" -- "$text.gz"
    for suffix in gz lzfa; do
      seconds "$suffix" "$bin/lzfagrep" "$@" -- "$text.$suffix"
      cmp "$scratch/zgrep" "$scratch/$suffix"
    done
  done
  echo "$(wc -l <"$scratch/zgrep") $(median zgrep) $(median gz) $(median lzfa)" |
    awk -v title="$title" '{
      printf "| %s | %d | %.2f | %.2f | %.2f | %.2f | %.2f |\n", title, $1, $2, $3, $3 / $2, $4, $4 / $2
    }'
}

prepare gz gzip -6
prepare lzfa "$bin/lzfa"
prepare words pick_words
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
# Builds the jar, if need be, before any clock runs.
"$bin/lzfagrep" --version >/dev/null

echo '| Search | Lines | zgrep, s | lzfagrep on .gz, s | Ratio | lzfagrep on .lzfa, s | Ratio |'
echo '|---|--:|--:|--:|--:|--:|--:|'
compare 'One word' -F timeout
compare '1,000 words' -F -f "$text.words"
compare 'Expression with words' -E '[A-Za-z]+(Exception|Error)\(.*[0-9]+'
compare 'Expression with none' -E '[0-9]{1,3}(\.[0-9]{1,3}){3}'
