# shellcheck shell=sh disable=SC2154
# How to start Tutti's JVM, for the launcher of a clone and that of the archive.
# Every process started here delays every run, so this file starts none but Java.

# The JVM's other flags are in jvm.options. JAVA_OPTS comes after them and wins.
collector=-XX:+UseSerialGC # G1's threads would compete with the members.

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
}

# Only the measuring commands get lab and its libraries, and a node, which makes their runs.
is_measuring() {
  case $1 in bench | report | pick | analyze | study | train | node) ;; *) return 1 ;; esac
}

is_clustered() {
  for word; do
    case $word in --cluster | --cluster=*) return 0 ;; --) return 1 ;; esac
  done
  return 1
}

# Becomes Tutti. Reads $root, $java, $classpath, $lab_classpath, $cluster_classpath, and if
# there are any, the class-data $archive and the $class_list to write for one.
launch() {
  case ${JAVA_OPTS-} in *-XX:+Use*GC | *-XX:+Use*GC[[:space:]]*) collector= ;; esac
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  clustered=
  is_clustered "$@" && clustered=yes && classpath=$classpath:$cluster_classpath
  if is_measuring "${1-}"; then
    set -- --enable-native-access=ALL-UNNAMED -cp "$classpath:$lab_classpath" org.tutti.cli.Main "$@"
    [ -t 2 ] && [ "${TERM-dumb}" != dumb ] && set -- -Dtutti.errors.terminal=true "$@"
  else
    set -- -cp "$classpath" org.tutti.cli.Main "$@"
  fi
  [ -n "$clustered" ] && set -- "@$root/cluster.options" "$@"
  [ -n "$class_list" ] && set -- "-XX:DumpLoadedClassList=$class_list" "$@"
  [ -s "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" "$@"
  # With standard input closed, the JVM would take one of its own files for it.
  { true 3<&0; } 2>/dev/null || exec </dev/null
  [ -t 0 ] && set -- -Dtutti.terminal=true "$@"
  set -f
  # shellcheck disable=SC2086
  exec "$java" $collector "@$root/jvm.options" ${JAVA_OPTS-} "$@"
}
