package org.tutti.lab.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.ResourceUse;

/**
 * Measures what one run takes of the machine. Java tells little of other processes, so most comes
 * from Linux's {@code /proc}. In here NaN stands for what the system does not tell.
 */
final class ResourceMeter {
  private static final Path PROC = Path.of("/proc");

  /** Linux's USER_HZ. */
  private static final double TICKS_PER_SECOND = 100;

  /** Listing a process's descendants reads all of /proc, which would disturb the run. */
  private static final int SAMPLES_PER_LISTING = 10;

  // Places among the words of /proc/stat, and of /proc/self/stat after the command's name.
  private static final int IDLE = 4;
  private static final int WAITING_FOR_DISK = 5;
  private static final int CHILDREN_USER = 13;
  private static final int CHILDREN_SYSTEM = 14;

  private final double spareAtStart = spareSeconds();
  private final double childrenAtStart = endedChildrenSeconds();
  private List<ProcessHandle> family = List.of();
  private int samples;
  private double sampledCpuSeconds;
  private long peakBytes;

  /** Looks at the running process and its descendants. */
  void sample(ProcessHandle run) {
    if (samples++ % SAMPLES_PER_LISTING == 0) {
      family = Stream.concat(Stream.of(run), run.descendants()).toList();
    }
    double cpuSeconds = 0;
    long bytes = 0;
    for (ProcessHandle process : family) {
      cpuSeconds += cpuSeconds(process);
      bytes += peakBytes(process);
    }
    sampledCpuSeconds = Math.max(sampledCpuSeconds, cpuSeconds);
    peakBytes = Math.max(peakBytes, bytes);
  }

  /** Returns the figures, once the process has been waited for after so many seconds. */
  ResourceUse finish(double seconds) {
    // The count of ended children is exact, but lacks those that were killed with their parent.
    double counted = endedChildrenSeconds() - childrenAtStart;
    double cpuSeconds =
        sampledCpuSeconds > 0 && !(counted >= sampledCpuSeconds) ? sampledCpuSeconds : counted;
    return new ResourceUse(
        known(cpuSeconds),
        peakBytes > 0 ? peakBytes : null,
        known(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()),
        known((spareSeconds() - spareAtStart + cpuSeconds) / seconds));
  }

  private static @Nullable Double known(double value) {
    return value >= 0 ? Math.round(100 * value) / 100.0 : null;
  }

  private static long peakBytes(ProcessHandle process) {
    String line = line(PROC.resolve(process.pid() + "/status"), "VmHWM:");
    return line.isEmpty() ? 0 : 1024 * Long.parseLong(line.replaceAll("\\D", ""));
  }

  /** Returns the time of idle cores, and the bench's own, which no quieter machine would save. */
  private static double spareSeconds() {
    return seconds(line(PROC.resolve("stat"), "cpu "), IDLE, WAITING_FOR_DISK)
        + cpuSeconds(ProcessHandle.current());
  }

  private static double cpuSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  private static double endedChildrenSeconds() {
    String line = line(PROC.resolve("self/stat"), "");
    return seconds(line.substring(line.lastIndexOf(')') + 1), CHILDREN_USER, CHILDREN_SYSTEM);
  }

  private static double seconds(String line, int first, int second) {
    String[] words = line.strip().split(" +", -1);
    return words.length <= second
        ? Double.NaN
        : (Long.parseLong(words[first]) + Long.parseLong(words[second])) / TICKS_PER_SECOND;
  }

  /** Returns the first line with this start, or "". */
  private static String line(Path file, String start) {
    try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
      return lines.filter(line -> line.startsWith(start)).findFirst().orElse("");
    } catch (IOException | UncheckedIOException noLinuxOrProcessGone) {
      return "";
    }
  }
}
