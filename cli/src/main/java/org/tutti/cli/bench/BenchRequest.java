package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import org.tutti.lab.bench.Lineup;
import org.tutti.lab.results.Contender;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.RunSettings;

/**
 * What {@code tutti bench} is asked to do, with every value checked.
 *
 * @param timeout in seconds
 * @param redone the names of the contenders whose earlier runs are to go
 */
record BenchRequest(
    List<Path> places,
    List<Contender> contenders,
    long firstSeed,
    int seeds,
    OptionalDouble timeout,
    List<String> redone,
    Path results,
    ReportFiles files) {
  private static final String DEFAULT_RESULTS = "tutti-bench.db";
  private static final int MOST_SEEDS = 10_000;

  static BenchRequest of(Arguments arguments, int cores) throws IOException {
    List<Path> places = new ArrayList<>();
    for (String operand : arguments.operands()) {
      Path place = Source.of(operand).file();
      if (place == null) {
        throw new UserError("a bench reads each formula many times, so not from standard input");
      }
      places.add(place);
    }
    OutputGuard guard = new OutputGuard(new Source(places.get(0)), arguments);
    String results = Objects.requireNonNullElse(arguments.value(Flag.RESULTS), DEFAULT_RESULTS);
    List<Contender> contenders = contenders(arguments, new Lineup(cores));
    long timeout = arguments.nanoseconds(Flag.RUN_TIMEOUT, -1);
    return new BenchRequest(
        places,
        contenders,
        arguments.number(Flag.FIRST_SEED, 0, Long.MAX_VALUE - MOST_SEEDS, 0),
        (int) arguments.number(Flag.SEEDS, 1, MOST_SEEDS, 1),
        timeout < 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.max(1, timeout) / 1e9),
        redone(arguments, contenders),
        Objects.requireNonNull(guard.claim("results", results)),
        ReportFiles.of(arguments, guard));
  }

  private static List<Contender> contenders(Arguments arguments, Lineup lineup) throws IOException {
    Map<String, Configuration> portfolios = portfolios(arguments);
    lineup.addMembers(portfolios, Objects.requireNonNullElse(arguments.value(Flag.ALONE), "all"));
    List<Integer> threadCounts = threadCounts(arguments, lineup);
    Lineup.Sharing sharing = arguments.choice(Flag.SHARING, Lineup.Sharing.BOTH);
    for (Map.Entry<String, Configuration> portfolio : portfolios.entrySet()) {
      for (int threads : threadCounts) {
        boolean deterministic = arguments.has(Flag.SIMULATE);
        lineup.addPortfolio(
            portfolio.getKey(), portfolio.getValue(), threads, sharing, deterministic);
      }
    }
    for (String solver : arguments.all(Flag.SOLVER)) {
      int equals = solver.indexOf('=');
      if (equals < 1 || solver.substring(0, equals).contains(" -")) {
        throw new UserError(
            "--solver takes NAME=COMMAND, such as cadical='cadical -q', not '" + solver + "'");
      }
      lineup.addSolver(solver.substring(0, equals), solver.substring(equals + 1), threadCounts);
    }
    if (lineup.contenders().isEmpty()) {
      throw new UserError(
          "nothing is left to run with --alone none, --threads none and no --solver");
    }
    return lineup.contenders();
  }

  /** Each is named after its file, or by the whole path where two files have one name. */
  private static Map<String, Configuration> portfolios(Arguments arguments) throws IOException {
    List<String> sources = arguments.all(Flag.CONFIGS).stream().distinct().toList();
    if (sources.isEmpty()) {
      return Map.of("default", ConfigCommand.effective(arguments));
    }
    Map<String, Configuration> portfolios = new LinkedHashMap<>();
    for (String source : sources) {
      boolean unique = sources.stream().filter(one -> stem(one).equals(stem(source))).count() == 1;
      Map<Flag, List<String>> values = new HashMap<>(arguments.values());
      values.put(Flag.CONFIG, List.of(source));
      portfolios.put(
          unique ? stem(source) : source,
          ConfigCommand.effective(new Arguments(values, List.of())));
    }
    return portfolios;
  }

  private static String stem(String source) {
    return String.valueOf(Path.of(source).getFileName()).replaceFirst("(?<=.)\\.toml$", "");
  }

  private static List<Integer> threadCounts(Arguments arguments, Lineup lineup) {
    String text = arguments.value(Flag.THREAD_COUNTS);
    if (text == null) {
      return lineup.usualThreadCounts();
    }
    List<Integer> counts = new ArrayList<>();
    for (String word : text.equals("none") ? new String[0] : text.split(",", -1)) {
      int count = word.strip().matches("[0-9]{1,9}") ? Integer.parseInt(word.strip()) : 0;
      if (count < 1 || count > RunSettings.MAX_THREADS) {
        throw arguments.wrongValue(
            Flag.THREAD_COUNTS, "numbers from 1 to " + RunSettings.MAX_THREADS + ", or none");
      }
      counts.add(count);
    }
    return counts;
  }

  private static List<String> redone(Arguments arguments, List<Contender> contenders) {
    List<String> names = contenders.stream().map(Contender::name).toList();
    for (String name : arguments.all(Flag.REDO)) {
      if (!names.contains(name)) {
        throw new UserError(
            "--redo: this bench has no contender '" + name + "'" + Spelling.hint(name, names));
      }
    }
    return arguments.all(Flag.REDO);
  }
}
