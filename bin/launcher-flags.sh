# shellcheck shell=sh disable=SC2154 # launcher.sh sets the variables.
# Chooses the JVM's flags, for the machine and for the job.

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

# guess_job ARGUMENT...
# Sets $job. It is short for n regular files of at most 2 MiB over n each, or 16 MiB to decompress,
# and else reading, or thorough for compressing to lzfa at level 6 or above. The JVM's compilers must
# be chosen before the program can parse its options. So this is a glance at them, which affects
# speed alone.
guess_job() {
  job=thorough blocks=4096 reads='' previous=
  # The loop is slow on many arguments. A folder among the inputs makes any job long.
  [ "$#" -le 64 ] || set -- . "$1" "$2" "$3" "$4" "$5" "$6"
  # Leaves the inputs as the arguments, spelt so that find takes none for an operator.
  for word; do
    shift
    case $word in
      --di* | --patch* | --finder*) set -- "$@" . ;;
      --ra*) reads=yes && set -- "$@" . ;;
      --recover | --train) job='' && set -- "$@" . ;;
      --de* | --unc* | --test) reads=yes ;;
      --fast* | --format* | -F* | --list) job= ;;
      --* | -T*) ;;
      -*[dt]*D*) reads=yes && set -- "$@" . ;;
      -*[oS]?*) job='' && set -- "$@" . ;;
      -*D*) set -- "$@" . ;;
      -*[dt]*) reads=yes ;;
      -*[1-5lF]*) job= ;;
      -) set -- "$@" /dev/stdin ;;
      *)
        case $previous:$word in
          -*o:* | --output:*) ;;
          *:/*) set -- "$@" "$word" ;;
          *) [ ! -e "$word" ] || set -- "$@" "./$word" ;;
        esac
        ;;
    esac
    previous=$word
  done
  [ -z "$reads" ] || job=reading blocks=32768
  [ "$#" -gt 0 ] || set -- /dev/stdin
  [ -n "$(find -L "$@" -prune ! \( -type f -size "-$((blocks / $# + 1))" \) 2>&1)" ] || job=short
}

# choose_compiler_flags ARGUMENT...
choose_compiler_flags() {
  job=
  [ "$tool" != lzfa ] || guess_job "$@"
  # Such a job ends before the optimising compiler has repaid the profiling that it needs. With no
  # profile to gather, the quick compiler may as well start sooner.
  if [ "$job" = short ]; then
    flags="$flags -XX:TieredStopAtLevel=1 -XX:Tier0InvokeNotifyFreqLog=5"
    flags="$flags -XX:Tier3InvocationThreshold=100 -XX:Tier3CompileThreshold=1000"
  elif [ "$job" = thorough ]; then
    # The automaton and the parser are branches and cache misses. Compiling them with less effort
    # leaves them as fast, and saves seconds. The fast levels and the readers would lose by it.
    flags="$flags -XX:Tier4BackEdgeThreshold=2000000 -XX:InlineSmallCode=500 -XX:LoopOptsCount=5"
    flags="$flags -XX:-DoEscapeAnalysis -XX:LoopUnrollLimit=0"
  elif [ "$job" = reading ]; then
    # The compiler takes a core from the decoding threads. So it is kept to the loops, which are
    # called afresh for each block, and spared what runs once a block and their mid-run versions.
    flags="$flags -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=200000"
    flags="$flags -XX:Tier4MinInvocationThreshold=30 -XX:Tier4BackEdgeThreshold=5000000"
  fi
  # A search calls its loops afresh for each buffer, so optimising them in mid-run as well would only
  # double the compiler's work.
  [ "$tool" != lzfagrep ] || flags="$flags -XX:Tier4BackEdgeThreshold=50000000"
}
