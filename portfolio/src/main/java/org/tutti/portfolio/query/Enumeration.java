package org.tutti.portfolio.query;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/**
 * Finds the models that differ on some variables, by backtracking. Each model extends a path of
 * literals until those imply its projection, and the next query assumes the path with its last open
 * literal flipped. No clause is added, so other queries may come between, and an enumeration that
 * is abandoned leaves nothing behind.
 */
public final class Enumeration {
  private static final int[] NONE = {};

  private final Portfolio portfolio;
  private final int[] projection;
  private final IntArrayList path = new IntArrayList();

  /** The places on the path whose other branch is done. */
  private final BitSet flipped = new BitSet();

  private boolean exhausted;

  /** Takes declared variables. */
  public Enumeration(Portfolio portfolio, int[] projection) {
    this.portfolio = portfolio;
    this.projection = projection;
  }

  /**
   * Looks for a further model. After a call without an answer, the next one goes on. If there is no
   * model at all, the answer has a core of the assumptions.
   */
  public Answer next(Call call, int[] assumptions, int[] hints) {
    while (!exhausted) {
      int[] assumed = IntArrays.joined(assumptions, path.toArray());
      Answer answer = portfolio.solve(call, assumed, hints, projection);
      if (answer.status() == Satisfiability.UNSATISFIABLE && !path.isEmpty()) {
        backtrack(depthOf(answer.core()));
        continue;
      }
      if (answer.status() == Satisfiability.SATISFIABLE) {
        extend(answer);
      }
      if (answer.status() != Satisfiability.UNKNOWN) {
        backtrack(path.size());
      }
      return answer;
    }
    return Answer.unsatisfiable(NONE);
  }

  private void extend(Answer answer) {
    int[] branches = answer.branches();
    if (branches == null) {
      IntHashSet known = new IntHashSet(path.toArray());
      branches =
          Arrays.stream(projection)
              .filter(variable -> !known.contains(answer.model().literal(variable)))
              .toArray();
    }
    for (int variable : branches) {
      path.add(answer.model().literal(variable));
    }
  }

  /** Returns how much of the path is enough for a core, which has its literals last. */
  private int depthOf(int[] core) {
    return core.length == 0 ? 0 : path.lastIndexOf(core[core.length - 1]) + 1;
  }

  /** Leaves a part of the path that has no further model. */
  private void backtrack(int depth) {
    int open = flipped.previousClearBit(depth - 1);
    while (path.size() > open + 1) {
      path.removeAtIndex(path.size() - 1);
    }
    exhausted = open < 0;
    if (!exhausted) {
      path.set(open, -path.get(open));
      flipped.clear(open, Math.max(open, flipped.length()));
      flipped.set(open);
    }
  }
}
