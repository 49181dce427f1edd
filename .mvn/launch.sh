# Finds a JDK, builds a module when needed, and runs it. Shared by ./sfnplan and bench/run, which set $root.
# Keeps to the bash 3.2 of macOS.

fail() {
  echo "sfnplan: $*" >&2
  exit 1
}

is_jdk_25() {
  local version
  [[ -x $1/bin/javac && -r $1/release ]] || return 1
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  ((${version:-0} >= 25))
}

find_jdk() {
  local on_path='' home
  if command -v javac >/dev/null; then
    on_path=$(dirname "$(dirname "$(readlink -f "$(command -v javac)" 2>/dev/null || command -v javac)")")
  fi
  for home in "${JAVA_HOME:-}" "${JAVA25_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [[ -n $home ]] && is_jdk_25 "$home"; then
      jdk=$home
      return
    fi
  done
  fail "no JDK 25 or later was found. Install one (Eclipse Temurin 25, or your system's openjdk-25-jdk)," \
    "or point JAVA_HOME to it."
}

check_build_tools() {
  command -v mvn >/dev/null ||
    fail "Maven is needed to build. Install Maven 3.8 or later (apt install maven, or brew install maven)."
  [[ $1 == server ]] || return 0
  { command -v node && command -v npm; } >/dev/null ||
    fail "Node.js and npm are needed to build the map. Install Node.js 20.19 or later."
  node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a * 100 + b >= 2019 ? 0 : 1)' ||
    fail "Node.js $(node --version) is too old to build the map. Install Node.js 20.19 or later."
}

# The class path file is the last thing that a build writes. It names this clone's jars, so a moved clone is stale too.
is_stale() {
  local stamp=$root/$1/target/classpath.txt sources=() module
  [[ -f $stamp && -f $root/$1/target/sfnplan-$1.jar ]] && grep -qF "$root/raster/target/" "$stamp" || return 0
  for module in raster propagation planning "$1"; do
    sources+=("$root/$module/pom.xml" "$root/$module/src/main")
  done
  [[ $1 == server ]] && sources+=("$root"/web/{src,public,index.html,package-lock.json,vite.config.ts,pom.xml})
  [[ -n $(find "$root/pom.xml" "${sources[@]}" -newer "$stamp" -print -quit) ]]
}

build() {
  local log=$root/target/build.log
  check_build_tools "$1"
  mkdir -p "$root/target"
  (
    # Two commands started together take turns, and the second finds the work done.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$1" || exit 0
    echo "Building sfnplan. The first time, this takes a few minutes." >&2
    JAVA_HOME=$jdk mvn --batch-mode --file "$root/pom.xml" --projects "$1" --also-make -DskipTests package \
      >"$log" 2>&1 </dev/null && exit 0
    grep -m 20 ERROR "$log" >&2 || tail -n 20 "$log" >&2
    fail "the build failed. The whole log is in $log"
  ) 9>"$root/target/build.lock"
}

# Java warns on every start that the Vector API is an incubator module, and has no switch to stop that.
without_incubator_warning() {
  local line
  trap '' INT TERM
  while IFS= read -r line; do
    [[ $line == 'WARNING: Using incubator modules'* ]] && break
    printf '%s\n' "$line"
  done
  exec cat
}

launch() {
  local module=$1 main=$2 terminal=false
  shift 2
  find_jdk
  if is_stale "$module"; then build "$module"; fi
  [[ -t 2 ]] && terminal=true
  # In the plain C locale, Java cannot open a file whose name has an accent.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  # shellcheck disable=SC2086 # The options are meant to split into words.
  exec "$jdk/bin/java" --add-modules=jdk.incubator.vector -XX:+UseParallelGC -XX:MaxRAMPercentage=50 \
    -XX:CompileCommandFile="$root/.mvn/jit.txt" --sun-misc-unsafe-memory-access=allow \
    --enable-native-access=ALL-UNNAMED \
    -Djava.awt.headless=true -Dsfnplan.root="$root" -Dsfnplan.terminal=$terminal ${SFNPLAN_JAVA_OPTS:-} \
    -cp "$root/$module/target/sfnplan-$module.jar:$(<"$root/$module/target/classpath.txt")" "$main" "$@" \
    2> >(without_incubator_warning >&2)
}
