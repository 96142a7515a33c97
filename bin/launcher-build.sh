# shellcheck shell=sh disable=SC2154 # launcher.sh sets the variables.
# Builds a clone's jar when it is out of date.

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
