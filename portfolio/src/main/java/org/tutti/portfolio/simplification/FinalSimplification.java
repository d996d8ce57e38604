package org.tutti.portfolio.simplification;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Simplified;
import org.tutti.core.engine.Status;
import org.tutti.portfolio.member.Answer;

/** Serves a last query, so it may have lost models and need never take a step back. */
record FinalSimplification(Simplified simplified) implements Simplification {
  @Override
  public Query translate(Query input) {
    assert input.isLast();
    return Query.last(simplified.formula());
  }

  @Override
  public Answer translateBack(Answer answer) {
    return answer.status() == Status.SATISFIABLE
        ? Answer.satisfiable(simplified.reconstruction().extend(answer.model()))
        : answer;
  }
}
