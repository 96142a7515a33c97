#!/bin/bash
# Times lzfagrep against xz -dc | grep, for one word, 1,000 words and regular expressions.
#
# Usage: bench/grep-vs-xz.sh TEXT [RUNS]
# Makes TEXT.xz, TEXT.lzfa and TEXT.words beside TEXT, unless they are there already.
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

with_xz() {
  xz -dc -- "$text.xz" | grep "$@"
}

with_lzfa() {
  "$bin/lzfagrep" "$@" -- "$text.lzfa"
}

# Prints the seconds that a search takes. Its output goes to a file, since GNU grep would stop at
# the first match if it went to /dev/null.
seconds() {
  local TIMEFORMAT=%R
  { time "$@" >"$scratch/$1" 2>&3 || [ $? = 1 ]; } 3>&2 2>&1
}

median() {
  printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"
}

# compare TITLE GREP_ARGUMENT...
compare() {
  local title=$1 theirs=() ours=() run
  shift
  for ((run = 0; run < runs; run++)); do
    theirs+=("$(seconds with_xz "$@")")
    ours+=("$(seconds with_lzfa "$@")")
    cmp "$scratch/with_xz" "$scratch/with_lzfa"
  done
  echo "$(wc -l <"$scratch/with_xz") $(median "${theirs[@]}") $(median "${ours[@]}")" |
    awk -v title="$title" '{ printf "| %s | %d | %.2f | %.2f | %.2f |\n", title, $1, $2, $3, $3 / $2 }'
}

prepare xz xz -6
prepare lzfa "$bin/lzfa"
prepare words pick_words
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
# Builds the jar, if need be, before any clock runs.
"$bin/lzfagrep" --version >/dev/null

echo '| Search | Lines | xz and grep, s | lzfagrep, s | Time ratio |'
echo '|---|--:|--:|--:|--:|'
compare 'One word' -F timeout
compare '1,000 words' -F -f "$text.words"
compare 'Expression with words' -E '[A-Za-z]+(Exception|Error)\(.*[0-9]+'
compare 'Expression with none' -E '[0-9]{1,3}(\.[0-9]{1,3}){3}'
