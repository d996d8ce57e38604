package org.tutti.lab.tester;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectLongHashMap;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;

/** What the cases made the solver do. A technique that never fires has not been tested. */
public final class Coverage {
  private static final class Tally {
    long cases;
    long total;
  }

  private final ObjectLongHashMap<Satisfiability> answers = new ObjectLongHashMap<>();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private long brokenWithoutProof;

  void add(Outcome outcome, boolean proves) {
    answers.addToValue(outcome.status(), 1);
    Map<String, Long> sums = new LinkedHashMap<>();
    for (MemberReport member : outcome.members()) {
      member.counts().forEach((counter, count) -> sums.merge(counter, count, Long::sum));
    }
    boolean broken = sums.getOrDefault("symmetry_units", 0L) > 0 && !proves;
    brokenWithoutProof += broken && outcome.status() == Satisfiability.SATISFIABLE ? 1 : 0;
    sums.forEach(
        (counter, sum) -> {
          Tally tally = tallies.computeIfAbsent(counter, unused -> new Tally());
          tally.cases += sum == 0 ? 0 : 1;
          tally.total += sum;
        });
  }

  public long answers(Satisfiability status) {
    return answers.get(status);
  }

  /** Counts the models found after breaking a symmetry that no proof has vouched for. */
  long modelsAfterUnprovedSymmetry() {
    return brokenWithoutProof;
  }

  /** Returns the counters that were above zero in some case. */
  public List<String> firedCounters() {
    return tallies.entrySet().stream()
        .filter(entry -> entry.getValue().cases > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  void print(PrintWriter out) {
    out.printf(Locale.ROOT, "%-26s %10s %16s%n", "counter", "cases", "total");
    tallies.forEach(
        (counter, tally) ->
            out.printf(Locale.ROOT, "%-26s %,10d %,16d%n", counter, tally.cases, tally.total));
    out.printf(
        Locale.ROOT,
        "%,d satisfiable, %,d unsatisfiable, %,d unknown%n",
        answers(Satisfiability.SATISFIABLE),
        answers(Satisfiability.UNSATISFIABLE),
        answers(Satisfiability.UNKNOWN));
  }
}
