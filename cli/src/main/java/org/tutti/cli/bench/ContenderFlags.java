package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.MemberFlags;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.terminal.UserError;
import org.tutti.lab.bench.Lineup;
import org.tutti.lab.results.Contender;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.RunSettings;
import picocli.CommandLine.Option;

/** The flags that say who runs in a bench. */
final class ContenderFlags extends MemberFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE|NAME",
      description = "Measure this portfolio, not the default. May be repeated.")
  List<String> configs = new ArrayList<>();

  @Option(
      names = "--alone",
      paramLabel = "A,B|all|none",
      description = "Run these members alone. Default: all.")
  String alone = "all";

  @Option(
      names = "--threads",
      paramLabel = "N,M|none",
      description = "Run the portfolios on these threads. Default: 1, 2, 4 ... all.")
  @Nullable String threads;

  @Option(
      names = "--sharing",
      paramLabel = "on|off|both",
      description = "Run them with sharing, without, or both (the default).")
  Lineup.Sharing sharing = Lineup.Sharing.BOTH;

  @Option(
      names = "--deterministic",
      description = "Run them repeatably, and compare their work. Allows more threads than cores.")
  boolean deterministic;

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description = {
        "Add an outside solver. May be repeated.",
        "The command may hold {file}, {seed} and {threads}."
      })
  List<String> solvers = new ArrayList<>();

  List<Contender> contenders(int cores, RunFiles files) throws IOException {
    Lineup lineup = new Lineup(cores);
    Map<String, Configuration> portfolios = portfolios(files);
    lineup.addMembers(portfolios, alone);
    IntList counts = threads == null ? lineup.usualThreadCounts() : threadCounts(threads);
    for (Map.Entry<String, Configuration> named : portfolios.entrySet()) {
      for (int count : counts.toArray()) {
        lineup.addPortfolio(named.getKey(), named.getValue(), count, sharing, deterministic);
      }
    }
    for (String solver : solvers) {
      int equals = solver.indexOf('=');
      if (equals < 1 || solver.substring(0, equals).contains(" -")) {
        throw UserError.wrongValue(
            "--solver", "NAME=COMMAND, such as cadical='cadical -q'", solver);
      }
      lineup.addSolver(solver.substring(0, equals), solver.substring(equals + 1), counts);
    }
    if (lineup.contenders().isEmpty()) {
      throw new UserError(
          "nothing is left to run with --alone none, --threads none and no --solver");
    }
    return lineup.contenders();
  }

  /** Each is named after its file, or by the whole path where two files have one name. */
  private Map<String, Configuration> portfolios(RunFiles files) throws IOException {
    Map<String, Configuration> portfolios = new LinkedHashMap<>();
    for (String name : configs) {
      boolean unique =
          configs.stream().allMatch(one -> one.equals(name) || !stem(one).equals(stem(name)));
      portfolios.put(
          unique ? stem(name) : name, load(name, files).withThreads(Configuration.ANY_THREADS));
    }
    return configs.isEmpty() ? Map.of("default", load(null, files)) : portfolios;
  }

  private static String stem(String name) {
    return String.valueOf(Path.of(name).getFileName()).replaceFirst("(?<=.)\\.toml$", "");
  }

  private static IntList threadCounts(String text) {
    MutableIntList counts = new IntArrayList();
    for (String word : text.equals("none") ? new String[0] : text.split(",", -1)) {
      int count = word.strip().matches("[0-9]{1,9}") ? Integer.parseInt(word.strip()) : 0;
      if (count < 1 || count > RunSettings.MAX_THREADS) {
        String wanted = "numbers from 1 to " + RunSettings.MAX_THREADS + ", or none";
        throw UserError.wrongValue("--threads", wanted, text);
      }
      counts.add(count);
    }
    return counts;
  }
}
