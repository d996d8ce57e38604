package org.tutti.lab.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts Jazzer in a JVM of its own, since it instruments and finally ends the one it runs in. */
public final class Fuzzer {
  private static final String USAGE =
      "usage: lab/run fuzz dimacs|problem|proof [-max_total_time=SECONDS] [-seed=N] [libFuzzer flags]";

  /** Jazzer's detectors for injections, which take seconds to install and have nothing to find. */
  private static final String UNUSED_SANITIZERS =
      Stream.of(
              "ClojureLangHooks",
              "Deserialization",
              "ExpressionLanguageInjection",
              "FilePathTraversal",
              "LdapInjection",
              "NamingContextLookup",
              "OsCommandInjection",
              "ReflectiveCall",
              "RegexInjection",
              "RegexRoadblocks",
              "ScriptEngineInjection",
              "SqlInjection",
              "TemplateInjection",
              "UnsafeSanitizer",
              "XPathInjection",
              "XmlParserSsrfGuidance")
          .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
          .collect(Collectors.joining(File.pathSeparator));

  private Fuzzer() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0 || !List.of("dimacs", "problem", "proof").contains(arguments[0])) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Path folder = Path.of("target", "fuzz", arguments[0]);
    List<String> flags = Arrays.asList(arguments).subList(1, arguments.length);
    ProcessBuilder builder =
        switch (arguments[0]) {
          case "dimacs" -> jazzer(DimacsTarget.class, DimacsTarget.seeds(), folder, flags);
          case "problem" -> jazzer(ProblemTarget.class, ProblemTarget.seeds(), folder, flags);
          default -> jazzer(ProofTarget.class, ProofTarget.seeds(), folder, flags);
        };
    Process process = builder.inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    System.exit(process.waitFor());
  }

  /** Prepares a run whose corpus and findings stay in the folder, where a later run goes on. */
  static ProcessBuilder jazzer(Class<?> target, List<byte[]> seeds, Path folder, List<String> flags)
      throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus")).toAbsolutePath();
    for (int index = 0; index < seeds.size(); index++) {
      Files.write(corpus.resolve("seed-" + index), seeds.get(index));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A small heap turns a table sized by a mere claim into a finding.
    command.addAll(List.of("-ea", "-Xmx512m", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("com.code_intelligence.jazzer.Jazzer");
    command.add("--target_class=" + target.getName());
    command.add(
        "--instrumentation_includes=org.tutti.formats.**:org.tutti.checker.**:org.tutti.core.**");
    command.add(
        "--custom_hook_includes=org.tutti.formats.**:org.tutti.checker.**:org.tutti.core.**");
    command.add("--disabled_hooks=" + UNUSED_SANITIZERS);
    command.addAll(List.of("-timeout=60", "-max_len=512"));
    command.addAll(flags);
    command.add(corpus.toString());
    return new ProcessBuilder(command).directory(folder.toFile());
  }
}
