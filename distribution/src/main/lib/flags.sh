# shellcheck shell=sh
# The JVM flags that depend on the machine or on the user's own flags. The rest are in jvm.options.

# The folder that holds /proc and /sys. Tests set it after reading this file.
system=

most_heap_percent=85
least_heap_percent=25

# In megabytes.
least_heap=16

# Megabytes that a process needs beside its heap: a solver, and one that runs Ignite or SQLite too.
solver_reserve=80
service_reserve=224

# Megabytes of address space that the JVM maps beside those, and that it mostly leaves untouched.
mapped_reserve=352

# From this many megabytes of heap on, the JVM cannot compress its pointers.
wide_heap=32766

# From these many cores on. A serial collection idles them all, and G1's threads would compete with
# the members. The optimising compiler takes a core for seconds, and gains a few percent at most.
parallel_collector_cores=8
optimising_compiler_cores=32

# Sets $chosen_flags, which follow jvm.options, and $pointers to narrow or wide.
choose_flags() {
  choose_by_cores
  pointers=narrow
  memory='' heap='' percent='' small_share_is_set='' archive_is_set='' noted_files=''
  choose_huge_pages
  read_user_flags
  chosen_flags="$huge_pages $chosen_flags $collector"
  [ -n "$memory" ] || find_memory
  choose_reserve "$@"
  [ -n "$percent" ] || choose_heap_share
  [ -z "$limit" ] || [ -n "$heap" ] || fit_heap_to_limit
  [ "${heap:-$((${memory:-0} * percent / 100))}" -lt "$wide_heap" ] || pointers=wide
}

choose_by_cores() {
  count_cores
  collector=-XX:+UseSerialGC
  chosen_flags=
  [ "$cores" -lt "$parallel_collector_cores" ] || collector=-XX:+UseParallelGC
  [ "$cores" -lt "$optimising_compiler_cores" ] || chosen_flags=-XX:TieredStopAtLevel=4
}

# Sets $cores to the processors that this process may run on, from a list such as 0-3,8.
count_cores() {
  cores=0
  if [ -r "$system/proc/self/status" ]; then
    while read -r name list && [ "$name" != Cpus_allowed_list: ]; do :; done <"$system/proc/self/status"
    while [ -n "$list" ]; do
      range=${list%%,*}
      cores=$((cores + ${range#*-} - ${range%-*} + 1))
      list=${list#"$range"}
      list=${list#,}
    done
  elif to_number "$(sysctl -n hw.ncpu 2>/dev/null)"; then
    cores=$number
  fi
}

# Other systems' JVMs refuse the flag, and where Linux says "never" they warn at every start.
choose_huge_pages() {
  huge_pages=
  read_value "$system/sys/kernel/mm/transparent_hugepage/enabled"
  case $value in *'[always]'* | *'[madvise]'*) huge_pages=-XX:+UseTransparentHugePages ;; esac
}

# The JVM reads the first two variables before its command line, and the others after our flags.
# shellcheck disable=SC2086
read_user_flags() {
  set -f
  comes_early=yes
  note_flags ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}
  comes_early=
  note_flags ${JAVA_OPTS-} ${_JAVA_OPTIONS-}
  set +f
}

note_flags() {
  for flag; do
    flag=${flag#[\"\']}
    flag=${flag%[\"\']}
    case $flag in
      @*) note_file "${flag#@}" ;;
      -XX:VMOptionsFile=*) note_file "${flag#*=}" ;;
      -X*) note_flag ;;
    esac
  done
}

# shellcheck disable=SC2086
note_file() {
  [ -f "$1" ] && [ -r "$1" ] || return 0
  case :$noted_files in *":$1:"*) return 0 ;; esac
  noted_files=$noted_files$1:
  while read -r line || [ -n "$line" ]; do
    note_flags ${line%%#*}
  done <"$1"
}

note_flag() {
  case $flag in
    -XX:+UseSerialGC | -XX:+UseParallelGC | -XX:+UseG1GC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
      collector=
      ;;
    # Its heap is shared memory, whose huge pages have another switch that is usually off.
    -XX:+UseZGC) collector='' pointers=wide huge_pages='' ;;
    -XX:-UseCompressedOops) pointers=wide ;;
    -XX:MaxRAM=*) to_megabytes "${flag#*=}" && memory=$megabytes ;;
    -XX:MaxHeapSize=*) to_megabytes "${flag#*=}" && heap=$megabytes ;;
    -Xmx*) to_megabytes "${flag#-Xmx}" && heap=$megabytes ;;
    -XX:MaxRAMPercentage=*) to_number "${flag#*=}" && percent=$number ;;
    -XX:MaxRAMFraction=*) to_number "${flag#*=}" && percent=$((100 / number)) ;;
    -XX:MinRAMPercentage=*) small_share_is_set=yes ;;
    -XX:AOT* | -XX:SharedArchiveFile=*) archive_is_set=yes ;;
    -XX:*) [ -z "$comes_early" ] || repeat_if_overridden ;;
  esac
}

repeat_if_overridden() {
  name=${flag#-XX:}
  name=${name#[+-]}
  name=${name%%=*}
  case $name in
    CompileCommand) ;; # These add up.
    UseTransparentHugePages) chosen_flags="$chosen_flags $flag" ;;
    *)
      while read -r own_flag; do
        case $own_flag in -XX:[+-]"$name" | -XX:"$name"=*) chosen_flags="$chosen_flags $flag" ;; esac
      done <"$root/jvm.options"
      ;;
  esac
}

# Sets $memory to the megabytes of the machine or of its tightest control group, where that is known.
find_memory() {
  if read_value "$system/proc/meminfo"; then
    value=${value% kB}
    lower_memory "${value##* }k"
  else
    lower_memory "$(sysctl -n hw.memsize 2>/dev/null)"
  fi
  [ -r "$system/proc/self/cgroup" ] || return 0
  while IFS=: read -r _ controllers group; do
    case $controllers in
      '') read_limits "$system/sys/fs/cgroup" "$group" memory.max ;;
      *memory*) read_limits "$system/sys/fs/cgroup/memory" "$group" memory.limit_in_bytes ;;
    esac
  done <"$system/proc/self/cgroup"
}

# Reads the limit of a group, and of each group above it.
read_limits() {
  group=${2%/}/
  while case $group in */*) ;; *) false ;; esac do
    group=${group%/*}
    read_value "$1$group/$3" && lower_memory "$value"
  done
}

lower_memory() {
  to_megabytes "$1" && [ "$megabytes" -le "${memory:-$megabytes}" ] && memory=$megabytes
}

choose_reserve() {
  reserve=$solver_reserve
  if is_measuring "$@" || is_clustered "$@"; then
    reserve=$service_reserve
  fi
}

choose_heap_share() {
  percent=$most_heap_percent
  [ "${memory:-0}" -eq 0 ] || percent=$((100 * (memory - reserve) / memory))
  [ "$percent" -le "$most_heap_percent" ] || percent=$most_heap_percent
  [ "$percent" -ge "$least_heap_percent" ] || percent=$least_heap_percent
  chosen_flags="$chosen_flags -XX:MaxRAMPercentage=$percent"
  # This is the JVM's name for the most that a heap under about 125 MB may take.
  [ -n "$small_share_is_set" ] || chosen_flags="$chosen_flags -XX:MinRAMPercentage=$percent"
}

# Sets $limit to the megabytes that `ulimit -v` and `ulimit -d` let a JVM use, or to nothing.
# shellcheck disable=SC2046
find_limit() {
  limit=
  set -- $({ ulimit -v && ulimit -d; } 2>/dev/null)
  if to_megabytes "${1-}k"; then
    limit=$((megabytes - mapped_reserve))
    # Or glibc would map 64 MB for each thread.
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
  fi
  to_megabytes "${2-}k" && [ "$megabytes" -le "${limit:-$megabytes}" ] && limit=$megabytes
}

# Left alone, the JVM takes half of -v whether the rest fits or not, and crashes on reaching -d.
fit_heap_to_limit() {
  room=$(((limit - reserve) * most_heap_percent / 100))
  [ "$room" -ge "$least_heap" ] ||
    fail "ulimit -v or -d leaves Java too little memory; raise it by $((2 * least_heap + reserve - limit)) MB or more"
  if [ "$room" -lt "$((${memory:-0} * percent / 100))" ]; then
    heap=$room
    chosen_flags="$chosen_flags -Xmx${heap}m"
  fi
}

# Sets $value to a file's first line.
read_value() {
  value=
  [ -r "$1" ] && read -r value <"$1"
}

# Sets $number to the digits that begin a word. The JVM reports the words that this turns down.
to_number() {
  number=${1%%[!0-9]*}
  case $number in '' | 0* | ????????????????*) return 1 ;; esac
}

to_megabytes() {
  to_number "$1" || return 1
  case ${1#"$number"} in
    '') megabytes=$((number / 1048576)) ;;
    [kK]) megabytes=$((number / 1024)) ;;
    [mM]) megabytes=$number ;;
    [gG]) megabytes=$((number * 1024)) ;;
    [tT]) megabytes=$((number * 1048576)) ;;
    *) return 1 ;;
  esac
}
