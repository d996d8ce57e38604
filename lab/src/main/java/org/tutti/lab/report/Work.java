package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.List;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Results;

/**
 * A deterministic portfolio measured by its winner's ticks, which no lack of cores changes.
 *
 * @param formulas the number that every step solved with every seed, and that are counted
 */
record Work(String name, int formulas, List<Standings.Row> steps) {
  static List<Work> of(Results results) {
    List<Work> lines = new ArrayList<>();
    for (Scaling line : Scaling.of(results.contenders())) {
      if (line.last().deterministic()) {
        lines.add(of(results, line));
      }
    }
    return lines;
  }

  private static Work of(Results results, Scaling line) {
    CommonTrials all = CommonTrials.of(results, line.steps());
    CommonTrials grid =
        all.only(
            formula ->
                line.steps().stream()
                    .flatMap(step -> all.runs(formula, step).stream())
                    .allMatch(results.answers()::solved));
    Times first = grid.measure(line.steps().get(0), Work::ticks);
    List<Standings.Row> steps = new ArrayList<>();
    for (Contender step : line.steps()) {
      Times ticks = grid.measure(step, Work::ticks);
      steps.add(new Standings.Row(step, new Standings.Score(ticks, Speedup.of(first, ticks))));
    }
    return new Work(line.name(), grid.formulas().size(), steps);
  }

  /** A trivial formula takes no tick, which would make no ratio. */
  private static double ticks(BenchRun run) {
    return (double) Math.max(1, run.winnerTicks());
  }
}
