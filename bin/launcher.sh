# shellcheck shell=sh
# What the launchers share. Each sets $self to its own real path, sources this file, and calls
# run_tool, or find_java and find_jar.

: "${self:?}"
root=${self%/*/*}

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
  jar_is_current || build_jar
}

# Arguments are further tests for find.
jar_is_current() {
  # shellcheck disable=SC2086 # $sources is a list.
  [ -f "$jar" ] && [ ! -e "$jar.unfinished" ] &&
    [ -z "$(cd "$root" && find $sources -newer "$jar" "$@" 2>/dev/null)" ]
}

build_jar() {
  case $root in
    *:*) die "Maven cannot build in $root; move it to a path without a colon" ;;
  esac
  command -v mvn >/dev/null || die "cannot find mvn; install Maven to build $jar"
  lock_build
  # Another launcher may have built it meanwhile. A source dated in the future does not count, or
  # every run would build.
  touch "$root/target/now"
  if ! jar_is_current ! -newer "$root/target/now"; then
    say "building $jar"
    : >"$jar.unfinished"
    # A program that is running keeps the old file; overwriting it would crash that program.
    rm -f "$jar"
    (cd "$root" && MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS-}" \
      mvn --batch-mode --quiet -Dstyle.color=never -Dquick -Dmaven.test.skip \
      -Dassembly.skipAssembly -Dmaven.javadoc.skip -Dmaven.source.skip \
      --projects "$module" --also-make package) </dev/null >&2 &&
      touch -c "$jar" && rm "$jar.unfinished"
  fi
  rm -f "$lock"
  [ ! -e "$jar.unfinished" ] || die "the build failed"
}

# The lock is a link to its holder's process id, so that one left by a killed build can be broken.
lock_build() {
  lock=$root/target/build.lock
  if ! mkdir -p "$root/target" "${jar%/*}" || [ ! -w "$root/target" ]; then
    die "cannot build $jar: the clone is read-only"
  fi
  awaited=
  until ln -s "$$" "$lock" 2>/dev/null; do
    if ! holder=$(readlink "$lock"); then
      [ "$awaited" != nobody ] || die "cannot create the link $lock"
      awaited=nobody
    elif [ "$holder" != "$$" ] && kill -0 "$holder" 2>/dev/null; then
      [ "$awaited" = "$holder" ] || say "waiting for process $holder, which holds $lock"
      awaited=$holder
      sleep 1
    elif [ "$(readlink "$lock")" = "$holder" ]; then
      rm -f "$lock"
    fi
  done
}

# Java takes the encoding of file names from the locale. Under an ASCII one, or one that is not
# installed, it could open no file with another name.
widen_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4* | *ASCII | 646 | *locale* | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets $flags.
choose_jvm_flags() {
  # A 32-bit JVM, or another maker's, lacks some of these.
  flags="-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData"
  # The first share is for small machines and containers. Heap.java knows the figure.
  flags="$flags -XX:MinRAMPercentage=75 -XX:MaxRAMPercentage=75"
  # The codec's memory is a few large arrays, which the serial collector fits only in the old part.
  flags="$flags -XX:NewRatio=15"
  # The class archive needs compressed pointers, which a large machine would otherwise turn off.
  flags="$flags -XX:+UseCompressedOops"
  # By default a long loop in a method that is seldom called stays interpreted for 60,000 turns.
  flags="$flags -XX:Tier3BackEdgeThreshold=2000 -XX:Tier3MinInvocationThreshold=1"
  # The encoder jumps about in large arrays, and huge pages spare it some TLB misses.
  { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null
  case ${huge_pages-} in
    *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;;
  esac
  # Java cannot ask which of its standard streams are terminals.
  flags="$flags -Dlzfa.terminals="
  for descriptor in 0 1 2; do
    [ ! -t "$descriptor" ] || flags=$flags$descriptor
  done
  fit_address_limit
}

# The JVM keeps its heap to half of a limit on addresses, but would reserve over 1 GiB more.
fit_address_limit() {
  # shellcheck disable=SC3045 # In POSIX since 2024, and in every shell long before.
  kibibytes=$(ulimit -v 2>/dev/null)
  case $kibibytes in
    '' | *[!0-9]*) return ;;
  esac
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
  flags="$flags -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=32m"
  # So few threads that their stacks fit, however many cores there are.
  flags="$flags -XX:ParallelGCThreads=2 -XX:CICompilerCount=2"
  [ "$kibibytes" -ge 786432 ] || [ -n "${LZFA_JAVA_OPTS-}" ] ||
    die "Java cannot run within ulimit -v $kibibytes; raise that to 786432 or more"
}

# spare_descriptor ARGUMENT...
# Sets $spare to a descriptor that is not open or, failing that, to one that no argument names.
spare_descriptor() {
  for spare in 9 8 7 6 5 4 3; do
    { true <&"$spare" || true >&"$spare"; } 2>/dev/null || return 0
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

# Whether the arguments are everyday options, and n regular files of at most 2 MiB
# (4096 blocks) over n each. The answer affects speed alone, so in doubt it is no.
is_short_job() {
  [ "$#" -le 64 ] || return
  value_follows=
  # Leaves the inputs as the arguments, spelt so that find takes none for an operator.
  for argument; do
    shift
    case $value_follows$argument in
      value:*) value_follows= ;;
      -[oFST] | --output | --format | --suffix | --threads) value_follows=value: ;;
      -T[0-9]* | --output=* | --suffix=* | --threads=* | --fast | --best | --quiet | --verbose) ;;
      --compress | --decompress | --test | --list | --stdout | --keep | --rm | --force) ;;
      -F* | --format=* | --no-sparse) ;;
      -) set -- "$@" /dev/stdin ;;
      -*[!1-9cdfklqtvz]*) return 1 ;;
      -*) ;;
      /*) set -- "$@" "$argument" ;;
      *) set -- "$@" "./$argument" ;;
    esac
  done
  [ "$#" -gt 0 ] || set -- /dev/stdin
  [ -z "$(find -L "$@" -prune ! \( -type f -size "-$((4096 / $# + 1))" \) 2>&1)" ]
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
  if ! "$java" $flags -XX:DumpLoadedClassList="$work/list" -cp "$jar" io.lzfa.cli.WarmUp "$work" ||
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
  # Such a job ends before the optimising compiler has repaid the profiling that it needs. With no
  # profile to gather, the quick compiler may as well start sooner.
  if [ "$tool" = lzfa ] && is_short_job "$@"; then
    flags="$flags -XX:TieredStopAtLevel=1 -XX:Tier0InvokeNotifyFreqLog=5"
    flags="$flags -XX:Tier3InvocationThreshold=100 -XX:Tier3CompileThreshold=1000"
  fi
  # A search calls its loops afresh for each buffer, so optimising them in mid-run as well would only
  # double the compiler's work.
  [ "$tool" != lzfagrep ] || flags="$flags -XX:Tier4BackEdgeThreshold=50000000"
  move_standard_output "$@"
  case $jar in
    *:*) avoid_colon "$@" ;;
  esac
  set -f
  # shellcheck disable=SC2086 # Both are lists.
  exec "$java" $flags -Dlzfa.command="$tool" ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${LZFA_JAVA_OPTS-} -jar "$jar" "$@"
}
