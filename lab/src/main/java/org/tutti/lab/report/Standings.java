package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;

/**
 * Every contender against a baseline, on one set of formulas.
 *
 * @param set {@code all}, {@code sat} or {@code unsat}
 * @param role why the baseline is the baseline
 * @param virtualBest the fastest member of each run, if at least two ran alone
 */
record Standings(
    String set,
    CommonTrials grid,
    Row baseline,
    String role,
    List<Row> rows,
    @Nullable Score virtualBest) {
  static final String VIRTUAL_BEST = "virtual best member";

  record Score(Times times, Speedup speedup) {}

  record Row(Contender contender, Score score) {
    double efficiency() {
      return score.speedup().total().value() / contender.threads();
    }
  }

  /** Takes a grid that is not empty, and the user's choice of a baseline in it. */
  static Standings of(String set, CommonTrials grid, @Nullable Contender chosen) {
    Contender base = chosen == null ? best(grid) : chosen;
    Times baseTimes = grid.times(base);
    List<Row> rows = new ArrayList<>();
    List<Times> members = new ArrayList<>();
    for (Contender contender : grid.contenders()) {
      Times times = grid.times(contender);
      rows.add(new Row(contender, new Score(times, Speedup.of(baseTimes, times))));
      if (contender.kind() == Kind.MEMBER) {
        members.add(times);
      }
    }
    Times fastest = members.size() < 2 ? null : Times.fastest(members);
    String role = isSingleMember(base) ? "the best single member" : "the best contender";
    return new Standings(
        set,
        grid,
        rows.get(grid.contenders().indexOf(base)),
        chosen == null ? role : "the chosen baseline",
        rows,
        fastest == null ? null : new Score(fastest, Speedup.of(baseTimes, fastest)));
  }

  Row row(Contender contender) {
    return rows.get(grid.contenders().indexOf(contender));
  }

  String baselineName() {
    return baseline.contender().name();
  }

  /** A tie goes to the first, so to a member before the portfolio that runs it on one thread. */
  private static Contender best(CommonTrials grid) {
    List<Contender> singles = grid.contenders().stream().filter(Standings::isSingleMember).toList();
    return Collections.min(
        singles.isEmpty() ? grid.contenders() : singles,
        Comparator.comparingDouble(contender -> grid.times(contender).par2()));
  }

  private static boolean isSingleMember(Contender contender) {
    return contender.kind() != Kind.OUTSIDE && contender.threads() == 1;
  }
}
