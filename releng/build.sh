# Keeps the product for this machine current. ./phasorplan and releng/test source this, with $root set.
log=$root/.build/log
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
tools=releng/org.phasorplan.tools/target

# The command line is plain Java, so the Linux product runs it on any other machine too.
os=linux ws=gtk arch=x86_64 folder=phasorplan
# The two files spare the usual machine a call of uname.
if [ -d /System/Library ] || [ -e /lib/ld-linux-aarch64.so.1 ]; then
  machine=$(uname -sm)
  case $machine in Darwin*) os=macosx ws=cocoa folder=PhasorPlan.app/Contents/Eclipse ;; esac
  case $machine in *arm64 | *aarch64) arch=aarch64 ;; esac
fi
home=$root/releng/org.phasorplan.product/target/products/phasorplan/$os/$ws/$arch/$folder

# The first and the last thing that a build writes.
started=$root/bundles/org.phasorplan.model/src-gen
finished=$home/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info

# Prints the sources that are newer than the build, or "everything" if there is none.
changes() {
  if [ -d "$started" ] && [ -x "$home/phasorplan" ] && [ "$finished" -nt "$started" ]; then
    (cd "$root" && find pom.xml .mvn bundles features releng targetplatform \
      \( -name target -o -name src-gen -o -name '*.tests' -o -name '*.acceptance' -o -path '*.edit/icons' -o -name plugin.properties -o -name '.*.sw?' \
      -o -path releng/test -o -path releng/build.sh -o -name '*~' -o -name '.polyglot.*' -o -name '.tycho*' -o -name pom.tycho \) -prune \
      -o \( -type f -o -path '*/src/*' \) -newer "$started" -print)
  else
    echo everything
  fi
}

say() {
  printf '%4d s  %s\n' $(($(date +%s) - begun)) "$1" >&2
}

# Keeps Maven's output in the log, and tells of each module and of the downloads.
show_steps() {
  downloads=0
  while IFS= read -r line; do
    printf '%s\n' "$line"
    case $line in
      *'Downloaded from '*)
        downloads=$((downloads + 1))
        [ $((downloads % 100)) != 1 ] || say "downloading libraries, $downloads so far"
        ;;
      '[INFO] Building '*' ['*/*']')
        name=${line#'[INFO] Building '}
        name=${name#'['*'] '}
        say "[${line##*\[} ${name%% [0-9]*}"
        ;;
    esac
  done >"$log"
}

maven() {
  # The optimising compiler only takes processor time from a build this short.
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" ./mvnw -B clean package -DskipTests \
    -Dmachine.os=$os -Dmachine.ws=$ws -Dmachine.arch=$arch \
    -pl '!:org.phasorplan.tests,!releng/org.phasorplan.site,!:phasorplan' \
    -pl '!:org.phasorplan.ui.tests,!:org.phasorplan.acceptance'
}

build() {
  echo "Building PhasorPlan. That takes about a minute on two cores, and two more if" \
    "Maven must first download the libraries. The log is $log" >&2
  cd "$root"
  rm -f "$finished"
  maven </dev/null 2>&1 9>&- | show_steps
  if ! grep -q 'BUILD SUCCESS' "$log"; then
    rm -f "$finished"
    grep -E '^\[ERROR\]|not found' "$log" | head -n 20 >&2
    echo "phasorplan: error: the build failed; it needs JDK 17 and Maven" >&2
    exit 3
  fi
}

# compile CLASS-PATH ARGUMENT...: Tycho's compiler, with all libraries on one class path. Call it in $root.
compile() {
  libraries=
  for jar in "${home#"$root"/}"/plugins/*.jar $tools/lib/*.jar bundles/*/target/classes/lib/*.jar; do
    case ${jar##*/} in org.phasorplan.*) ;; *) libraries=$libraries:$jar ;; esac
  done
  own=$1
  shift
  "$java" -XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Xms512m -jar $tools/lib/ecj.jar \
    --release 17 -encoding UTF-8 -g -proc:none -cp "$own$libraries" "$@" >"$log" 2>&1 9>&- || {
    awk '/^[0-9]+\. (ERROR|WARNING|INFO) / { shown = $2 == "ERROR" } shown || NR == 1 && !/^---/' "$log" >&2
    echo "phasorplan: error: the sources do not compile" >&2
    exit 3
  }
}

# After an edit of Java alone, compiling all bundles takes less time than Tycho needs to start.
recompile() {
  echo "Compiling the changed sources." >&2
  cd "$root"
  touch .build/started
  set -- -properties releng/compiler.prefs
  for sources in bundles/*/src-gen; do set -- "$@" "-nowarn:[$sources]"; done
  for sources in bundles/*/src bundles/*/src-gen; do
    [ "${sources%.tests/src}" != "$sources" ] || set -- "$@" "${sources}[-d" "${sources%/*}/target/classes]"
  done
  find bundles/*/target/classes -name '*.class' -exec rm {} +
  compile .build "$@"
  rm -rf "$home/startup"
  "$java" -XX:TieredStopAtLevel=1 -cp $tools/classes org.phasorplan.tools.JarUpdate bundles "$home"/plugins/org.phasorplan.*.jar
  touch -r .build/started "$started"
  touch "$finished"
}

prepare() {
  mkdir -p "$root/.build"
  # Where flock exists, a second caller waits for the first one's build.
  exec 9>"$root/.build/lock"
  if command -v flock >/dev/null && ! flock -n 9; then
    echo "Waiting for the build that another call has started." >&2
    flock 9
  fi
  begun=$(date +%s)
  changed=$(changes)
  # A folder of sources is newer if a file has been added to it or taken out.
  if printf '%s' "$changed" | grep -Eqv '^bundles/[^/]+/src/[^.]*(\.java)?$'; then
    build
  elif [ -n "$changed" ]; then
    recompile
  fi
}

archive_classes() {
  if [ ! -d "$home/startup" ]; then
    say "archiving classes for a quick start"
    "$home/speed-up" >>"$log" 2>&1 9>&- || say "that failed, so commands start more slowly"
    say ready
  fi
}
