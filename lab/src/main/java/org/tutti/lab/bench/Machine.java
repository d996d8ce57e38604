package org.tutti.lab.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tutti.lab.results.Environment;

/** This JVM and the hardware under it. */
public final class Machine {
  /** Flags for this process alone. */
  private static final String OWN_FLAGS =
      "-agentlib:jdwp.*|-XX:StartFlightRecording.*|--enable-native-access.*|--add-opens.*"
          + "|-Dtutti\\..*";

  private static final String SOLVER_CLASSES =
      "org/tutti/(formats|core|reasoning|sharing|portfolio)/.*\\.(class|model)";

  private Machine() {}

  /**
   * Returns the command for another JVM like this one. Unlike the launcher it never builds, so a
   * bench measures one build while the sources change.
   */
  public static List<String> javaCommand(String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmFlags());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    return command;
  }

  public static Environment describe(String tuttiVersion) throws IOException {
    return new Environment(
        tuttiVersion,
        build(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        String.join(" ", jvmFlags().stream().map(Machine::withoutSecrets).toList()),
        System.getProperty("os.name") + " " + System.getProperty("os.version"),
        processor(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize());
  }

  /** Properties and agents may be given passwords, and a node sends this record to its client. */
  static String withoutSecrets(String flag) {
    return flag.replaceFirst("(?s)^(-(D|javaagent:|agent)[^=]*)=.*", "$1=...");
  }

  private static List<String> jvmFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.matches(OWN_FLAGS))
        .toList();
  }

  /** Adds up the checksums of the classes, since a jar's own bytes change with every build. */
  private static String build() throws IOException {
    int sum = 0;
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (jar.endsWith(".jar") && Files.isRegularFile(Path.of(jar))) {
        try (ZipFile classes = new ZipFile(jar)) {
          for (ZipEntry entry : Collections.list(classes.entries())) {
            sum += entry.getName().matches(SOLVER_CLASSES) ? (int) entry.getCrc() : 0;
          }
        }
      }
    }
    return HexFormat.of().toHexDigits(sum);
  }

  private static String processor() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    for (String line : Files.isReadable(linux) ? Files.readAllLines(linux) : List.<String>of()) {
      if (line.startsWith("model name")) {
        return line.substring(line.indexOf(':') + 1).strip();
      }
    }
    return System.getProperty("os.arch");
  }
}
