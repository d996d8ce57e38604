package org.tutti.cli.solve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What this process has taken of its machine. A figure is null where the system does not tell. */
final class OwnProcess {
  private OwnProcess() {}

  /** Returns the user and system time of all threads, the JVM's own included. */
  static @Nullable Double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1e3)
        .orElse(null);
  }

  static @Nullable Long peakMemoryBytes() {
    for (String line : linuxFile("/proc/self/status")) {
      if (line.startsWith("VmHWM:")) {
        return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    return null;
  }

  /** Prefers Linux's file, since loading the management classes would lengthen a bench's runs. */
  static @Nullable Double loadAverage() {
    List<String> lines = linuxFile("/proc/loadavg");
    double load =
        lines.isEmpty()
            ? ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()
            : Double.parseDouble(lines.get(0).split(" ", 2)[0]);
    return load < 0 ? null : load;
  }

  private static List<String> linuxFile(String name) {
    try {
      return Files.readAllLines(Path.of(name), ISO_8859_1);
    } catch (IOException anotherSystem) {
      return List.of();
    }
  }
}
