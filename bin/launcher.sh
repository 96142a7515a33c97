# shellcheck shell=sh
# What the launchers share. Each sets $self to its own real path, sources this file, and calls
# run_tool, or find_java and find_jar.

: "${self:?}"
root=${self%/*/*}
# shellcheck source=bin/launcher-flags.sh
. "${self%/*}/launcher-flags.sh"

say() {
  printf '%s: %s\n' "${self##*/}" "$1" >&2
}

die() {
  say "$1"
  exit "${failure_status:-1}"
}

# Sets $java.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || die "cannot find $java; install Java 17 or later, or set JAVA_HOME"
}

# find_jar MODULE NAME USED_MODULE...
# Sets $jar to lib/NAME in a release. In a clone it is MODULE/target/NAME, built first if it is
# missing or older than the sources of the modules named.
find_jar() {
  module=$1
  jar=$root/lib/$2
  [ ! -f "$jar" ] || return 0
  [ -f "$root/pom.xml" ] || die "cannot find $jar"
  jar=$root/$module/target/$2
  shift 2
  sources="pom.xml $module/pom.xml $module/src/main"
  for used; do
    sources="$sources $used/pom.xml $used/src/main"
  done
  # shellcheck source=bin/launcher-build.sh
  . "${self%/*}/launcher-build.sh"
  jar_is_current || build_jar
}

# Java takes the encoding of file names from the locale. Under an ASCII one, or one that is not
# installed, it could open no file with another name.
widen_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4* | *ASCII | 646 | *locale* | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# spare_descriptor ARGUMENT...
# Sets $spare to a descriptor that is not open or, failing that, to one that no argument names.
spare_descriptor() {
  for spare in 9 8 7 6 5 4 3; do
    { true <&"$spare" || true >&"$spare"; } 2>/dev/null && continue
    taken="${taken-} /fd/$spare" && return
  done
  for spare in 9 8 7 6 5 4 3; do
    case "$* ${taken-}" in
      */fd/"$spare"*) ;;
      *) taken="${taken-} /fd/$spare" && return ;;
    esac
  done
  die "descriptors 3 to 9 are all in use; close one"
}

# Were a standard stream closed, the first file that the JVM opens would take its place.
# Each stand-in but the last is opened the wrong way round, so using it is still an error.
fill_closed_streams() {
  { true 3<&0; } 2>/dev/null || exec 0>/dev/null
  { true 3>&1; } 2>/dev/null || exec 1</dev/null
  true 3>&2 || exec 2>/dev/null
}

# The JVM and its agents print to descriptor 1, and no flag stops them all. So that becomes standard
# error, and the data goes out on another.
move_standard_output() {
  spare_descriptor "$@"
  eval "exec $spare>&1 1>&2"
  flags="$flags -Dlzfa.output=$spare"
}

# Java would take a colon in the jar's path for a separator, so such a jar goes by a descriptor.
avoid_colon() {
  spare_descriptor "$@"
  eval "exec $spare<\"\$jar\""
  [ -f "/dev/fd/$spare" ] || die "Java cannot run from $root; move it to a path without a colon"
  jar=/dev/fd/$spare
}

# Sets $archive to a class-data archive, which halves the start-up time, or to nothing. There is
# one for each JVM, and it carries the date of the jar that it was made from.
find_archive() {
  archive=
  store=${jar%/*}
  [ -w "$store" ] || store=${XDG_CACHE_HOME:-${HOME-}/.cache}/lzfa
  case $jar$store in
    *:*) return ;;
  esac
  # The inode and the date tell one JVM from another, and from its own upgrade.
  key=$({ TZ=UTC0 LC_ALL=C ls -lLin "$(command -v "$java")" && echo "$jar"; } | cksum)
  candidate=$store/classes-${key%% *}.jsa
  # shellcheck disable=SC3013 # In POSIX since 2024, and in every shell long before.
  if [ ! -f "$candidate" ] || [ "$candidate" -nt "$jar" ] || [ "$candidate" -ot "$jar" ]; then
    make_archive </dev/null >/dev/null 2>&1
  fi
  [ ! -s "$candidate" ] || archive=$candidate
}

# A JVM that cannot make an archive gets an empty one, so that it does not try on every run.
make_archive() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  work=$candidate.$$
  trap 'rm -rf "$work"' EXIT
  trap exit HUP INT TERM
  mkdir -p "$work" || exit
  # shellcheck disable=SC2086 # $flags is a list.
  if ! "$java" $flags -XX:DumpLoadedClassList="$work/list" -Dlzfa.command=warm-up \
    -Dlzfa.output=9 -jar "$jar" "$work" 9>&1 ||
    ! "$java" $flags -Xshare:dump -XX:SharedClassListFile="$work/list" \
      -XX:SharedArchiveFile="$work/archive" -cp "$jar"; then
    rm -f "$work/archive"
  fi
  touch -r "$jar" "$work/archive" && sync "$work/archive" && mv -f "$work/archive" "$candidate"
)

# run_tool COMMAND ARGUMENT...
run_tool() {
  tool=$1
  shift
  fill_closed_streams
  find_java
  find_jar cli lzfa.jar codec search
  widen_locale
  choose_jvm_flags
  find_archive
  choose_compiler_flags "$@"
  move_standard_output "$@"
  case $jar in
    *:*) avoid_colon "$@" ;;
  esac
  set -f
  # shellcheck disable=SC2086 # Both are lists.
  exec "$java" $flags -Dlzfa.command="$tool" ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${LZFA_JAVA_OPTS-} -jar "$jar" "$@"
}
