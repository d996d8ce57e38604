package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.results.Answers.Answer;
import org.tutti.lab.results.BusyRuns;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Labels;
import org.tutti.lab.results.Results;

/** The figures of a bench, computed once for the terminal, the page and the exports. */
public final class Summary {
  private final Results results;
  private final CommonTrials grid;
  private final List<Standings> standings = new ArrayList<>();
  private final List<Work> work;
  private final BusyRuns busy;
  private final Palette palette;

  /** Takes the name of the baseline, or null for the best single member. */
  public Summary(Results results, @Nullable String baseline) throws InputException {
    this.results = results;
    Contender chosen = baseline == null ? null : results.contender(baseline);
    if (chosen != null && chosen.simulated()) {
      throw new InputException("'" + baseline + "' is simulated, so its times are no baseline");
    }
    grid =
        CommonTrials.of(
            results, results.contenders().stream().filter(one -> !one.simulated()).toList());
    if (!grid.isEmpty()) {
      standings.add(Standings.of("all", grid, chosen));
    }
    for (Answer answer : List.of(Answer.SAT, Answer.UNSAT)) {
      CommonTrials part = grid.only(formula -> results.answers().of(formula.sha256()) == answer);
      if (!part.isEmpty()) {
        standings.add(Standings.of(Labels.of(answer), part, chosen));
      }
    }
    work = Work.of(results);
    busy = new BusyRuns(results);
    palette = new Palette(results.contenders());
  }

  public Results results() {
    return results;
  }

  /** Returns the runs whose times are compared. */
  CommonTrials grid() {
    return grid;
  }

  /** Returns those of all formulas and then of each answer, without the sets that are empty. */
  List<Standings> standings() {
    return standings;
  }

  BusyRuns busy() {
    return busy;
  }

  /** Returns whether an interval that leaves out 1 shows a difference between the contenders. */
  boolean timesAreSound() {
    return !busy.spoilTimes();
  }

  Palette palette() {
    return palette;
  }

  List<Work> work() {
    return work;
  }
}
