package org.tutti.lab.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.api.list.primitive.IntList;
import org.tutti.lab.report.Speedup;
import org.tutti.lab.report.Times;

/**
 * Cross-validation of a choice: each fold is run by a team that was chosen on the other formulas.
 * Its rival is the best single member on all formulas. One chosen without the fold would flatter
 * the team, since of two close members that is the one that is worse on the fold.
 *
 * @param agreeing the folds that chose the same team as all formulas together
 */
record HeldOutGain(Speedup speedup, int folds, int agreeing) {
  private static final int MOST_FOLDS = 10;

  /** Takes times on at least two formulas. */
  static HeldOutGain of(List<Times> members, IntList team) {
    int folds = Math.min(MOST_FOLDS, members.get(0).formulas());
    IntList single = new Chooser(members).choose(1);
    List<Times> singles = new ArrayList<>();
    List<Times> teams = new ArrayList<>();
    int agreeing = 0;
    for (int fold : IntStream.range(0, folds).toArray()) {
      Chooser known = on(members, formula -> formula % folds != fold);
      Chooser unseen = on(members, formula -> formula % folds == fold);
      IntList chosen = known.choose(team.size());
      singles.add(unseen.race(single));
      teams.add(unseen.race(chosen));
      agreeing += chosen.containsAll(team) ? 1 : 0;
    }
    return new HeldOutGain(Speedup.of(Times.joined(singles), Times.joined(teams)), folds, agreeing);
  }

  private static Chooser on(List<Times> members, IntPredicate wanted) {
    int[] formulas = IntStream.range(0, members.get(0).formulas()).filter(wanted).toArray();
    return new Chooser(members.stream().map(times -> times.select(formulas)).toList());
  }
}
