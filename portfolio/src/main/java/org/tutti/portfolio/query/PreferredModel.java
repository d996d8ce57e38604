package org.tutti.portfolio.query;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/** Finds the model that is best in an order of literals, by keeping each that can still hold. */
public final class PreferredModel {
  private PreferredModel() {}

  /** Returns that model, or a core of the assumptions, or no answer if the call ends first. */
  public static Answer of(Portfolio portfolio, Call call, int[] assumptions, int[] order) {
    Answer best = portfolio.solve(call, assumptions, order, variables(order));
    BitSet settled = settled(best, order);
    IntArrayList kept = new IntArrayList(assumptions.clone());
    for (int next = 0; next < order.length && best.status() == Satisfiability.SATISFIABLE; next++) {
      if (best.model().holds(order[next])) {
        kept.add(order[next]);
      } else if (!settled.get(Math.abs(order[next]))) {
        int[] rest = Arrays.copyOfRange(order, next + 1, order.length);
        int[] assumed = IntArrays.joined(kept.toArray(), order[next]);
        Answer answer = portfolio.solve(call, assumed, rest, variables(rest));
        if (answer.status() != Satisfiability.UNSATISFIABLE) {
          kept.add(order[next]);
          best = answer;
          settled = settled(answer, rest);
        }
      }
    }
    return best;
  }

  /** Returns the variables whose values follow from the earlier ones, and so need no query. */
  private static BitSet settled(Answer answer, int[] order) {
    BitSet settled = new BitSet();
    int[] branches = answer.branches();
    if (branches != null) {
      Arrays.stream(variables(order)).forEach(settled::set);
      Arrays.stream(branches).forEach(settled::clear);
    }
    return settled;
  }

  private static int[] variables(int[] literals) {
    return Arrays.stream(literals).map(Math::abs).toArray();
  }
}
