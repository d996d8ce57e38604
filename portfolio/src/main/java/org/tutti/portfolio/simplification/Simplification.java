package org.tutti.portfolio.simplification;

import org.tutti.core.engine.Query;
import org.tutti.portfolio.member.Answer;

/** The way from the input to the formula that all members solve, and back. */
public interface Simplification {
  /** Gives the members the input itself. */
  Simplification NONE =
      new Simplification() {
        @Override
        public Query translate(Query input) {
          return input;
        }

        @Override
        public Answer translateBack(Answer answer) {
          return answer;
        }
      };

  /** Returns the query for the members. */
  Query translate(Query input);

  /** Turns an answer to the latest such query into one about the input. */
  Answer translateBack(Answer answer);
}
