# shellcheck shell=sh
# Starts Tutti from the layout that Maven makes, for the launcher of a clone and that of the archive.
# The caller sets $library to this file's folder.
# Every process started here delays every run, so the usual path starts only `locale` and Java.

. "$library/flags.sh"
. "$library/class-data.sh"

main_class=org.tutti.cli.Main

say() {
  printf 'tutti: %s\n' "$1" >&2
}

fail() {
  say "error: $1"
  exit 1
}

# Sets $root to the real, absolute path of a folder.
set_root() {
  caller_folder=$PWD
  CDPATH='' cd -P -- "$1" || exit 1
  root=$PWD
  cd -- "$caller_folder" 2>/dev/null || fail "cannot return to the current folder"
  case $root in *:*) fail "Java cannot run from a folder with ':' in its path: $root" ;; esac
}

find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || fail "no java found: install a JDK 17 or newer, or set JAVA_HOME"
  fi
  case $java in /*) ;; *) java=$PWD/$java ;; esac
}

# In the C locale Java cannot open a file whose name is not ASCII. It also lands there when any part
# of the locale is not installed, which makes `locale` complain.
choose_locale() {
  charmap=
  [ -z "${LC_ALL-}${LC_CTYPE-}${LANG-}" ] || charmap=$(locale charmap 2>&1)
  case $charmap in
    '' | ANSI_X3.4-1968 | *ASCII | *[[:space:]]*) export LC_ALL=C.UTF-8 ;;
  esac
}

is_alive() {
  kill -0 "$1" 2>/dev/null || [ -d "/proc/$1" ]
}

# Takes a folder's lock, or else sets $holder, to nothing if the folder takes no links. The lock is
# a link to its holder's process id, so that a killed holder blocks nobody.
try_lock() {
  lock=$1/lock
  for _ in 1 2 3; do
    if ln -s "$$" "$lock" 2>/dev/null; then
      trap 'rm -f "$lock"' EXIT
      trap 'exit 1' HUP INT TERM
      return 0
    fi
    holder=$(readlink "$lock") || continue
    # In a container every run may have the same process id.
    [ "$holder" != "$$" ] && is_alive "$holder" && return 1
    [ "$(readlink "$lock")" != "$holder" ] || rm -f "$lock"
  done
  return 1
}

unlock() {
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

# Only the measuring commands get lab and its libraries, and a node, which makes their runs.
is_measuring() {
  case ${1-} in bench | report | pick | analyze | study | train | node) ;; *) return 1 ;; esac
}

is_clustered() {
  for word; do
    case $word in --cluster | --cluster=*) return 0 ;; --) return 1 ;; esac
  done
  return 1
}

# The jars of Tutti's own version come first, so that a short run opens no library that it does not use.
find_jars() {
  set -- "$root"/lib/cli-*.jar
  [ "$#" = 1 ] && [ -e "$1" ] || fail "$root/lib must hold exactly one version of Tutti"
  own_jar=$1
  classpath=
  for jar in "$root"/lib/*-"${own_jar##*/cli-}"; do
    classpath=$classpath$jar:
  done
  classpath="$classpath$root/lib/*"
}

# Becomes Tutti, from the layout in $root.
launch() {
  find_java
  find_jars
  find_limit
  choose_flags "$@"
  choose_archive
  clustered=
  if is_clustered "$@"; then
    clustered=yes
    classpath="$classpath:$root/lib/cluster/*"
    is_measuring "$@" || choose_cluster_archive
  fi
  if is_measuring "$@"; then
    set -- --enable-native-access=ALL-UNNAMED -cp "$classpath:$root/lib/lab/*" "$main_class" "$@"
    [ -t 2 ] && [ "${TERM-dumb}" != dumb ] && set -- -Dtutti.errors.terminal=true "$@"
  else
    set -- -cp "$classpath" "$main_class" "$@"
  fi
  # With standard input closed, the JVM would take one of its own files for it.
  { true 3<&0; } 2>/dev/null || exec </dev/null
  [ -t 0 ] && set -- -Dtutti.terminal=true "$@"
  set -f
  # shellcheck disable=SC2086
  set -- $chosen_flags ${JAVA_OPTS-} "$@"
  [ -n "$clustered" ] && set -- "@$root/cluster.options" "$@"
  [ -n "$class_list" ] && set -- "-XX:DumpLoadedClassList=$class_list" "$@"
  [ -s "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" "$@"
  exec "$java" "@$root/jvm.options" "$@"
}
