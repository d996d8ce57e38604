package org.tutti.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Table;

/** The part of the glue study that asks which measure tells the winner of two members. */
final class WinnersSection {
  private record Duel(GlueMeasures winner, GlueMeasures loser) {
    boolean higherG2l() {
      return winner.glueClauses() > loser.glueClauses();
    }

    boolean higherRate() {
      return winner.learningRate() > loser.learningRate();
    }

    boolean lowerLbd() {
      return winner.meanLbd() < loser.meanLbd();
    }
  }

  private WinnersSection() {}

  static void write(List<GlueMeasures> runs, Document document) {
    document.heading("Winners");
    document.paragraph(
        "Published: of two solvers, the one that is faster on a formula has the higher G2L, also where"
            + " GLR and aLBD fail to favour it. Here a member wins if it answers in less processor"
            + " time than the other ran. Ticks give a second ranking, which is repeatable.");
    List<Duel> timed = duels(runs, StudyRun::cpuSeconds);
    List<Duel> counted = duels(runs, run -> run.counter("ticks"));
    Table table = new Table(1, "The winner has", "By time", "By ticks");
    Predicate<Duel> othersFail = duel -> !duel.higherRate() && !duel.lowerLbd();
    table.add("the higher G2L", tally(timed, Duel::higherG2l), tally(counted, Duel::higherG2l));
    table.add("the higher GLR", tally(timed, Duel::higherRate), tally(counted, Duel::higherRate));
    table.add("the lower aLBD", tally(timed, Duel::lowerLbd), tally(counted, Duel::lowerLbd));
    table.add(
        "the higher G2L, where both others fail",
        tally(timed.stream().filter(othersFail).toList(), Duel::higherG2l),
        tally(counted.stream().filter(othersFail).toList(), Duel::higherG2l));
    document.table(table);
  }

  /**
   * A run that met its limit before the other answered might still have won, so it has not lost.
   */
  private static List<Duel> duels(List<GlueMeasures> runs, ToDoubleFunction<StudyRun> cost) {
    List<Duel> duels = new ArrayList<>();
    for (GlueMeasures winner : runs) {
      for (GlueMeasures loser : runs) {
        if (winner.run().formula().equals(loser.run().formula())
            && winner.run().isSolved()
            && cost.applyAsDouble(winner.run()) < cost.applyAsDouble(loser.run())) {
          duels.add(new Duel(winner, loser));
        }
      }
    }
    return duels;
  }

  private static String tally(List<Duel> duels, Predicate<Duel> holds) {
    return duels.stream().filter(holds).count() + " of " + duels.size();
  }
}
