package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Results;

/** What a reader must know before trusting the figures. */
final class Caveats {
  private static final int MOST_ALARMS = 10;

  private Caveats() {}

  static void write(Summary summary, Document document) {
    Results results = summary.results();
    List<String> alarms = results.alarms();
    alarms.stream().limit(MOST_ALARMS).forEach(document::alarm);
    if (alarms.size() > MOST_ALARMS) {
      document.alarm("And " + (alarms.size() - MOST_ALARMS) + " more; the JSON export lists all.");
    }
    if (!summary.timesAreSound()) {
      document.alarm(
          summary.busy().description()
              + " Other programs took the cores, so no difference in time counts as more than noise."
              + " Run the bench again on a quiet machine.");
    }
    for (Contender contender : results.contenders()) {
      failures(results, contender).forEach(document::paragraph);
    }
    CommonTrials grid = summary.grid();
    long timed = grid.contenders().stream().mapToLong(one -> results.runsOf(one).size()).sum();
    long leftOut = timed - (long) grid.runsEach() * grid.contenders().size();
    if (leftOut > 0) {
      document.paragraph(
          "The comparison leaves out "
              + Numbers.count(leftOut, "run")
              + " whose formula and seed some contender has not run. Finish the bench, or choose"
              + " contenders with --only.");
    }
    List<Environment> environments = results.environments();
    if (!environments.stream().allMatch(one -> one.isLike(environments.get(0)))) {
      document.paragraph(
          "The runs come from different builds or machines, so their times may not compare.");
    }
  }

  private static List<String> failures(Results results, Contender contender) {
    List<String> sentences = new ArrayList<>();
    List<BenchRun> runs = results.runsOf(contender);
    for (BenchOutcome outcome : List.of(BenchOutcome.CRASH, BenchOutcome.UNKNOWN)) {
      List<BenchRun> failed = runs.stream().filter(run -> run.outcome() == outcome).toList();
      if (!failed.isEmpty()) {
        sentences.add(
            contender.name()
                + (outcome == BenchOutcome.CRASH ? " crashed in " : " gave up in ")
                + Numbers.count(failed.size(), "run")
                + ", first on "
                + results.formulaOf(failed.get(0)).name()
                + ": "
                + Objects.requireNonNullElse(
                    failed.get(0).finding().detail(), "no cause is known"));
      }
    }
    long unchecked =
        runs.stream()
            .filter(run -> run.outcome() == BenchOutcome.SAT && !run.finding().modelChecked())
            .count();
    if (unchecked > 0) {
      sentences.add(
          contender.name()
              + " printed no model in "
              + Numbers.count(unchecked, "satisfiable run")
              + ", so none was checked.");
    }
    return sentences;
  }
}
