package org.tutti.portfolio.query;

import java.util.Arrays;
import org.tutti.core.engine.Status;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/**
 * Finds the models that differ on some variables, by excluding each with a clause. Those clauses
 * only bind while a guard is assumed, so that no other query sees them.
 */
public final class Enumeration {
  private final Portfolio portfolio;
  private final int[] projection;
  private final int[] assumptions;
  private final int guard;
  private boolean ended;

  /** Takes a guard that is in no clause, and never will be in another's. */
  public Enumeration(Portfolio portfolio, int[] projection, int[] assumptions, int guard) {
    this.portfolio = portfolio;
    this.projection = projection;
    this.guard = guard;
    this.assumptions = Arrays.copyOf(assumptions, assumptions.length + 1);
    this.assumptions[assumptions.length] = guard;
    portfolio.declareVariables(guard);
  }

  /** Looks for a further model. After a call without an answer, the next one goes on. */
  public Answer next(Call call, int[] hints) {
    Answer answer = portfolio.solve(call, assumptions, hints);
    if (answer.status() == Status.SATISFIABLE) {
      int[] exclusion = new int[projection.length + 1];
      for (int index = 0; index < projection.length; index++) {
        exclusion[index] = -answer.model().literal(projection[index]);
      }
      exclusion[projection.length] = -guard;
      portfolio.addUnchecked(exclusion);
    } else if (answer.status() == Status.UNSATISFIABLE) {
      end();
    }
    return answer;
  }

  /** Lets the members drop the clauses. No further model is found after this. */
  public void end() {
    if (!ended) {
      ended = true;
      portfolio.addUnchecked(-guard);
    }
  }
}
