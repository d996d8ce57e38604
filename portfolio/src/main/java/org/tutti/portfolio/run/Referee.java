package org.tutti.portfolio.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFile;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.member.Answer;

/** Decides what counts as an answer, and lets none through that fails a check. */
public final class Referee {
  private final ClauseLog input;
  private final @Nullable ProofFile proof;

  /** Judges answers about a formula that will not grow, and come without a proof. */
  public Referee(Formula input) {
    this(new ClauseLog(input), null);
  }

  Referee(ClauseLog input, @Nullable ProofFile proof) {
    this.input = input;
    this.proof = proof;
  }

  /**
   * Checks every claim, and returns the first.
   *
   * @param query about the input
   * @param claims the members' answers, in the order of their rank
   * @throws WrongAnswerException if one fails its check
   */
  public Answer decide(Query query, List<Answer> claims) {
    Answer first = Answer.UNKNOWN;
    for (Answer answer : claims) {
      if (answer.status() == Satisfiability.SATISFIABLE) {
        checkModel(query, answer);
      } else {
        checkCore(query, answer);
      }
      first = first.status() == Satisfiability.UNKNOWN ? answer : first;
      if (first.status() != answer.status()) {
        // A checked model is right, so the one without it is wrong.
        Answer refuter = first.status() == Satisfiability.UNSATISFIABLE ? first : answer;
        throw wrong(refuter, "refuted a formula that has a model");
      }
    }
    return first;
  }

  private void checkModel(Query query, Answer answer) {
    int clause = input.firstFalsified(answer.model(), query.formula());
    if (clause != 0) {
      throw wrong(answer, "gave a model that fails clause " + clause);
    }
    for (int assumption : query.assumptions()) {
      if (!answer.model().holds(assumption)) {
        throw wrong(answer, "gave a model that fails an assumption");
      }
    }
  }

  private void checkCore(Query query, Answer answer) {
    int[] core = answer.core();
    if (core.length == 0 && proof != null && !proof.isRefuted()) {
      throw wrong(answer, "left its proof without the empty clause");
    }
    int matched = 0;
    for (int assumption : query.assumptions()) {
      matched += matched < core.length && core[matched] == assumption ? 1 : 0;
    }
    if (matched < core.length) {
      throw wrong(answer, "gave a core that is not among the assumptions");
    }
  }

  private static WrongAnswerException wrong(Answer answer, String problem) {
    return new WrongAnswerException(String.valueOf(answer.winner()), problem);
  }
}
