package org.tutti.portfolio.query;

import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/** Shrinks a core by leaving out each assumption in turn, and going on from each smaller core. */
public final class MinimalCore {
  private MinimalCore() {}

  /**
   * Returns a part of the core that needs all its literals, or null if the call ends first.
   *
   * @param given assumptions that hold throughout, on variables that the core does not have
   */
  public static int @Nullable [] of(Portfolio portfolio, Call call, int[] given, int[] core) {
    int[] current = core;
    // Needed literals are in every smaller core, and cores keep their order, so they stay first.
    int needed = 0;
    while (needed < current.length) {
      int[] rest = IntArrays.without(current, needed);
      Answer answer = portfolio.solve(call, IntArrays.joined(given, rest), new int[0]);
      if (answer.status() == Satisfiability.UNKNOWN) {
        return null;
      }
      if (answer.status() == Satisfiability.SATISFIABLE) {
        needed++;
      } else {
        current = IntArrays.afterPartOf(given, answer.core());
      }
    }
    return current;
  }
}
