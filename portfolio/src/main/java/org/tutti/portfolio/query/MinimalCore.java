package org.tutti.portfolio.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/** Shrinks a core by leaving out each assumption in turn, and going on from each smaller core. */
public final class MinimalCore {
  private MinimalCore() {}

  /** Returns a part of the core that needs all its literals, or null if the call ends first. */
  public static int @Nullable [] of(Portfolio portfolio, Call call, int[] core) {
    int[] current = core;
    // Needed literals are in every smaller core, and cores keep their order, so they stay first.
    int needed = 0;
    while (needed < current.length) {
      int[] rest = Arrays.copyOf(current, current.length - 1);
      System.arraycopy(current, needed + 1, rest, needed, rest.length - needed);
      Answer answer = portfolio.solve(call, rest, new int[0]);
      if (answer.status() == Status.UNKNOWN) {
        return null;
      }
      if (answer.status() == Status.SATISFIABLE) {
        needed++;
      } else {
        current = answer.core();
      }
    }
    return current;
  }
}
