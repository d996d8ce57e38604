package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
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

  record Row(Contender contender, Score score) {}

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

  /** Returns whether a speedup here is one over a single thread, as efficiency needs. */
  boolean isAgainstOneThread() {
    return baseline.contender().threads() == 1;
  }

  /** Returns the speedup per thread, or NaN. */
  double efficiency(Row row) {
    return isAgainstOneThread()
        ? row.score().speedup().total().value() / row.contender().threads()
        : Double.NaN;
  }

  /**
   * Returns each portfolio as a user would run it, however its other forms have fared: sharing, not
   * deterministic, and on the most threads.
   */
  List<Row> portfoliosAsUsed() {
    Comparator<Row> usual =
        Comparator.comparing(
            Row::contender,
            Comparator.comparing(Contender::sharing)
                .thenComparing(contender -> !contender.deterministic())
                .thenComparingInt(Contender::threads));
    Map<String, Row> byFamily = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.contender().kind() == Kind.PORTFOLIO && row.contender().threads() > 1) {
        byFamily.merge(row.contender().family(), row, BinaryOperator.maxBy(usual));
      }
    }
    return List.copyOf(byFamily.values());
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
