# shellcheck shell=sh
# Class-data archives, which halve the time of a start. One fits only the JDK, the jars and the width
# of pointers that it was made for, so each has a folder that records those.

# Sets $archive, after making it on first use, or sets it to nothing.
choose_archive() {
  archive='' class_list=''
  # The JVM refuses an archive beside the user's AOT cache.
  [ -z "$archive_is_set" ] || return
  case ${TUTTI_CACHE-} in
    none) return ;;
    '') set -- "$root/class-data" ;;
    *) set -- "$TUTTI_CACHE/class-data" ;;
  esac
  if [ -z "${TUTTI_CACHE-}" ] && [ -n "${XDG_CACHE_HOME:-${HOME-}}" ]; then
    set -- "$@" "${XDG_CACHE_HOME:-$HOME/.cache}/tutti/class-data"
  fi
  for cache; do
    find_archive && return
  done
  has_room_to_archive || return
  for cache; do
    if mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
      # Runs that start meanwhile do without.
      try_lock "$cache" || return
      find_archive || make_archive
      unlock
      return
    fi
  done
}

# Under a tighter ulimit the JVM may crash while it makes one, and no later run would try again.
has_room_to_archive() {
  [ -z "$limit" ] || [ "$limit" -ge 6000 ]
}

find_archive() {
  for folder in "$cache/$pointers"-*; do
    if [ -e "$folder/classes.jsa" ] && is_recorded java "$java" && is_recorded jar "$own_jar"; then
      archive=$folder/classes.jsa
      return 0
    fi
  done
  return 1
}

record() {
  ln -s "$2" "$folder/$1" && touch -r "$2" "$folder/$1.time"
}

# An upgrade in place may bring a file that is older than the archive, so the times must be equal.
is_recorded() {
  [ "$folder/$1" -ef "$2" ] && ! [ "$folder/$1.time" -nt "$2" ] && ! [ "$folder/$1.time" -ot "$2" ]
}

discard_stale_archives() {
  for folder in "$cache"/narrow-* "$cache"/wide-*; do
    [ -e "$folder/classes.jsa" ] && is_recorded java "$folder/java" &&
      is_recorded jar "$folder/jar" || rm -rf "$folder"
  done
}

# A failure leaves the archive empty, so that it is neither used nor tried again.
make_archive() {
  discard_stale_archives
  folder=$cache/$pointers-$(date +%Y%m%d-%H%M%S)-$$
  { mkdir "$folder" && record java "$java" && record jar "$own_jar"; } 2>/dev/null || return
  announce "preparing for faster starts, once"
  { list_classes >"$folder/list" && dump "$folder/list" "$folder/dump"; } 2>"$folder/log" ||
    : >"$folder/dump"
  mv -f "$folder/dump" "$folder/classes.jsa"
  rm -f "$folder"/list*
  find_archive
}

# Lists what some short runs load: a plain solve, one with a proof and its check, one that needs
# picocli and the TOML parser and is long enough to simplify, and two that optimise.
list_classes() {
  rehearse plain "$root/examples/queens.cnf"
  rehearse proof --verify "$root/examples/pigeons.cnf"
  rehearse flags --strict --threads 2 --conflicts 6000 --timeout 20 --stats /dev/null \
    --config "$root/configs/default.toml" "$root/examples/van-der-waerden.cnf"
  printf '%s 0\n' 'h 1 2' 'h 2 3' 'h 1 3' 'h 3 4' '2 -1' '3 -2' '4 -3' '1 -4 1' >"$folder/list-1.wcnf"
  rehearse wcnf "$folder/list-1.wcnf"
  printf '%s ;\n' 'min: +3 x1 +2 x2 +4 x3 +1 x4' '+2 x1 +3 x2 +4 x3 +2 x4 >= 6' \
    '+1 x1 +1 x2 +1 x3 +1 x4 = 2' >"$folder/list-2.opb"
  rehearse opb "$folder/list-2.opb"
  sed 's/ id: [0-9]*$//' "$folder"/list.* | awk '!seen[$0]++'
}

rehearse() {
  list=$folder/list.$1
  shift
  bare_java "-XX:DumpLoadedClassList=$list" -cp "$classpath" "$main_class" "$@"
}

dump() {
  bare_java -Xshare:dump "-XX:SharedClassListFile=$1" "-XX:SharedArchiveFile=$2" -cp "$classpath"
}

# Runs Java without the user's flags, whose agents and logs are meant for the real run.
bare_java() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  [ "$pointers" = narrow ] || set -- -XX:-UseCompressedOops "$@"
  exec "$java" -XX:+UseSerialGC -Xmx256m "@$root/jvm.options" "$@" </dev/null >&2
)

# Scripts that read standard error should not find a first run unlike the others.
announce() {
  ! [ -t 2 ] || say "$1"
}

# Joining a cluster loads thousands of classes, and only a real solve shows which. So the first one
# writes a $class_list, and the next one archives it.
choose_cluster_archive() {
  [ -s "$archive" ] || return
  folder=${archive%/*}
  if [ ! -e "$folder/cluster.jsa" ] && [ -w "$folder" ] && has_room_to_archive; then
    archive_cluster_list || class_list=$folder/cluster-$$
  fi
  [ ! -s "$folder/cluster.jsa" ] || archive=$folder/cluster.jsa
}

archive_cluster_list() {
  for list in "$folder"/cluster-*; do
    is_alive "${list##*-}" && continue
    # Only a client that has heard from a node loads this class.
    if grep -qs 'org/tutti/cluster/network/RemoteCall.Reply' "$list"; then
      announce "preparing for faster starts on a cluster, once"
      dump "$list" "$folder/dump-$$" 2>"$folder/cluster.log" || : >"$folder/dump-$$"
      mv -f "$folder/dump-$$" "$folder/cluster.jsa"
      rm -f "$folder"/cluster-*
      return 0
    fi
    rm -f "$list"
  done
  return 1
}
