package org.tutti.portfolio.simplification;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.engine.Simplified;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.member.Answer;

/** Serves a last query, so it may have lost models and need never take a step back. */
record FinalSimplification(Simplified simplified, Formula unsimplified) implements Simplification {
  @Override
  public Query translate(Query input) {
    assert input.isLast();
    return Query.last(simplified.formula(), unsimplified);
  }

  @Override
  public Answer translateBack(Answer answer) {
    return answer.status() == Satisfiability.SATISFIABLE
        ? Answer.satisfiable(simplified.reconstruction().extend(answer.model()))
        : answer;
  }
}
