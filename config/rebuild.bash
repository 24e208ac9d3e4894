# shellcheck shell=bash
# The part of the launcher that only a checkout has: it builds the command if that is missing or
# stale. The examples' plug-ins are built with it, so that each example takes one command.

# Replaces the subshell that calls it.
find_sources() {
  cd "$root" && exec find pom.xml ./*/pom.xml ./*/src/main "$@"
}

# Prints a checksum of the names and the contents of the sources.
fingerprint() {
  find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

# Dates settle the common case, and a directory's date shows that a file has left it. A newer date
# alone proves nothing, though: the file may only have been touched, or come from a faster clock.
is_fresh() {
  [[ -f $jar && -f $examples && -d $lib && ! -e $state/building ]] || return 1
  [[ -n $(find_sources -newer "$jar" -print -quit) ]] || return 0
  [[ -f $state/built && $(<"$state/built") == "$(fingerprint) $(cksum <"$jar")" ]]
}

build() {
  command -v mvn >/dev/null || fail "the project needs building, and Maven (mvn) is not on the PATH"
  echo "dbam: building, because the jar is missing or stale..." >&2
  touch "$state/building"
  local sources maven
  sources=$(fingerprint)
  # Removed, not overwritten, so that a run in progress keeps the files that it has open.
  rm -rf "$jar" "$lib" "$examples"
  (cd "$root" && exec mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true \
    --projects dbam-cli,examples-mas --also-make package) </dev/null >"$state/build.log" 2>&1 &
  maven=$!
  trap 'kill "$maven" 2>/dev/null; exit 130' INT
  trap 'kill "$maven" 2>/dev/null; exit 143' TERM
  if ! wait "$maven"; then
    rm -f "$jar" "$state/building"
    cat "$state/build.log" >&2
    fail "the build failed"
  fi
  trap - INT TERM
  # Dated to the start of the build, the jar is older than an edit that was made meanwhile.
  touch -r "$state/building" "$jar"
  echo "$sources $(cksum <"$jar")" >"$state/built"
  rm "$state/building"
}

# Takes the checkout, the command's jar, and the directory in which the launcher keeps its state.
rebuild_if_stale() {
  local root=$1 jar=$2 state=$3
  local lib=${jar%/*}/lib examples=$root/examples-mas/target/examples.jar
  is_fresh && return
  mkdir -p "$state" || fail "the project needs building, and $root cannot be written"
  {
    lock || fail "cannot lock $state/lock"
    is_fresh || build
  } 9>"$state/lock"
}
