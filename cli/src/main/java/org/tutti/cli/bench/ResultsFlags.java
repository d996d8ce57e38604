package org.tutti.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Source;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that choose the results to look at. */
final class ResultsFlags {
  @Parameters(paramLabel = "RESULTS", description = "The file of a bench, finished or not.")
  Source source = Source.STANDARD_INPUT;

  @Option(
      names = "--only",
      paramLabel = "A,B",
      description = "Leave out all other contenders. May be repeated.")
  List<String> only = new ArrayList<>();

  /** Reads the runs of the contenders that are named and of the baseline, or those of all. */
  Results read(@Nullable String baseline) throws IOException {
    Results results = ResultsReader.read(source.requireFile());
    List<String> names = new ArrayList<>();
    for (String value : only) {
      boolean isOneName = results.contenders().stream().anyMatch(one -> one.name().equals(value));
      for (String name : isOneName ? new String[] {value} : value.split(",", -1)) {
        names.add(results.contender(name).name());
      }
    }
    return names.isEmpty()
        ? results
        : results.only(
            trial -> names.contains(trial.contender()) || trial.contender().equals(baseline));
  }
}
