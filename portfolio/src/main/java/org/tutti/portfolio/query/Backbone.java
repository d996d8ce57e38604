package org.tutti.portfolio.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/** Finds the literals that hold in every model, by asking for a model without each in turn. */
public final class Backbone {
  private Backbone() {}

  /**
   * Returns those of the candidates that do, in their order, or null if the call ends first.
   *
   * @param candidates the literals of one model of the clauses and assumptions
   */
  public static int @Nullable [] of(
      Portfolio portfolio, Call call, int[] assumptions, int[] candidates) {
    int[] open = candidates.clone();
    int count = open.length;
    int[] query = Arrays.copyOf(assumptions, assumptions.length + 1);
    int proven = 0;
    boolean lastHadModel = true;
    while (proven < count) {
      query[assumptions.length] = -open[proven];
      // Hints take a pass over the candidates, which a run of easy refutations would not repay.
      int[] hints = opposites(open, proven, lastHadModel ? count : proven);
      Answer answer = portfolio.solve(call, query, hints);
      lastHadModel = answer.status() == Satisfiability.SATISFIABLE;
      if (answer.status() == Satisfiability.UNKNOWN) {
        return null;
      }
      if (lastHadModel) {
        count = keepTrue(open, proven, count, answer.model());
      } else {
        proven++;
      }
    }
    return Arrays.copyOf(open, count);
  }

  /** A model that differs in many candidates rules them all out. */
  private static int[] opposites(int[] literals, int from, int to) {
    int[] opposites = new int[to - from];
    Arrays.setAll(opposites, index -> -literals[from + index]);
    return opposites;
  }

  private static int keepTrue(int[] literals, int from, int to, Valuation model) {
    int kept = from;
    for (int index = from; index < to; index++) {
      if (model.holds(literals[index])) {
        literals[kept++] = literals[index];
      }
    }
    return kept;
  }
}
