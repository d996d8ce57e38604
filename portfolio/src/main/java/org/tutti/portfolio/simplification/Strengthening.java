package org.tutti.portfolio.simplification;

import org.tutti.core.engine.Query;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.member.Answer;

/** Serves a last query with a formula whose models are models of the input as they stand. */
public record Strengthening(Formula stronger) implements Simplification {
  @Override
  public Query translate(Query input) {
    assert input.isLast();
    return Query.last(stronger);
  }

  @Override
  public Answer translateBack(Answer answer) {
    return answer;
  }
}
