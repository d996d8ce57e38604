package org.tutti.kodkod;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kodkod.engine.satlab.SATFactory;

/**
 * Runs every command of the models in Alloy's jar on Sat4j and on Tutti, each in a JVM of its own
 * with default flags, and compares verdicts and solving times. Translation is not counted.
 */
public final class AlloyComparison {
  private static final double HARD_SECONDS = 1;

  private record Outcome(String command, String verdict, double seconds, double processorSeconds) {
    boolean finished() {
      return verdict.endsWith("sat");
    }
  }

  private record Pair(Outcome sat4j, Outcome tutti) {}

  private AlloyComparison() {}

  /** Takes a folder to unpack into, the seconds for a command, and a pattern for the models. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, URISyntaxException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    String limit = arguments.length > 1 ? arguments[1] : "60";
    List<String> models = unpack(folder, arguments.length > 2 ? arguments[2] : "");
    List<Outcome> sat4j = run("sat4j", limit, folder, models);
    List<Outcome> tutti = run("tutti", limit, folder, models);
    System.exit(report(sat4j, tutti) ? 0 : 1);
  }

  private static boolean report(List<Outcome> sat4j, List<Outcome> tutti) {
    List<Pair> finished = new ArrayList<>();
    int different = 0;
    for (int index = 0; index < sat4j.size(); index++) {
      Outcome theirs = sat4j.get(index);
      Outcome ours = tutti.get(index);
      boolean both = theirs.finished() && ours.finished();
      boolean differs = !theirs.verdict().equals(ours.verdict());
      different += differs && (both || ours.verdict().equals("error")) ? 1 : 0;
      if (both) {
        finished.add(new Pair(theirs, ours));
      }
      if (!both || differs || Math.max(theirs.seconds(), ours.seconds()) > HARD_SECONDS) {
        print(
            "%-70s Sat4j %-10s %6.2f s   Tutti %-10s %6.2f s",
            theirs.command(), theirs.verdict(), theirs.seconds(), ours.verdict(), ours.seconds());
      }
    }
    print(
        "%d commands, %d finished by both, %d verdicts differ",
        sat4j.size(), finished.size(), different);
    printTimes("wall clock", finished, Outcome::seconds);
    printTimes("CPU of the calling thread", finished, Outcome::processorSeconds);
    return different == 0;
  }

  private static void printTimes(String clock, List<Pair> pairs, ToDoubleFunction<Outcome> time) {
    for (boolean hard : List.of(true, false)) {
      List<Pair> chosen =
          pairs.stream()
              .filter(pair -> time.applyAsDouble(pair.sat4j()) > HARD_SECONDS == hard)
              .toList();
      double sat4j = chosen.stream().map(Pair::sat4j).mapToDouble(time).sum();
      double tutti = chosen.stream().map(Pair::tutti).mapToDouble(time).sum();
      print(
          "%s, %d commands %s a second on Sat4j: Sat4j %.1f s, Tutti %.1f s, ratio %.2f",
          clock, chosen.size(), hard ? "over" : "under", sat4j, tutti, tutti / sat4j);
    }
  }

  private static List<Outcome> run(String solver, String limit, Path folder, List<String> models)
      throws IOException, InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    int exitCode = AlloyWorker.UNFINISHED;
    while (exitCode == AlloyWorker.UNFINISHED) {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of("-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(AlloyWorker.class.getName(), solver, limit, "" + outcomes.size()));
      command.addAll(models);
      Process worker =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      try (BufferedReader output = worker.inputReader()) {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
          if (!line.contains(" INFO ")) {
            System.err.println(solver + ": " + line);
          }
          if (line.startsWith(AlloyWorker.MARK)) {
            String[] fields = line.split("\t");
            outcomes.add(
                new Outcome(
                    fields[1] + " " + fields[2],
                    fields[3],
                    Double.parseDouble(fields[4]),
                    Double.parseDouble(fields[5])));
          }
        }
      }
      exitCode = worker.waitFor();
    }
    if (exitCode != 0) {
      throw new IOException("the run on " + solver + " ended with code " + exitCode);
    }
    return outcomes;
  }

  /** Unpacks all models, which import each other, and returns the chosen ones. */
  private static List<String> unpack(Path folder, String pattern)
      throws IOException, URISyntaxException {
    List<String> models = new ArrayList<>();
    try (FileSystem archive = FileSystems.newFileSystem(alloyJar());
        Stream<Path> files = Files.walk(archive.getPath("models"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".als")).sorted().toList()) {
        String name = archive.getPath("models").relativize(file).toString();
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), Files.readAllBytes(file));
        if (!name.startsWith("util/") && Pattern.compile(pattern).matcher(name).find()) {
          models.add(name);
        }
      }
    }
    return models;
  }

  static Path alloyJar() throws URISyntaxException {
    return Path.of(SATFactory.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
