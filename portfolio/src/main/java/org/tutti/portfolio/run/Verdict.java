package org.tutti.portfolio.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.proof.ProofFile;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.portfolio.run.Outcome.Reason;

/** Turns the finished runners into an outcome, and lets no answer through that fails a check. */
final class Verdict {
  private Verdict() {}

  /**
   * Returns the outcome, or throws a {@link WrongAnswerException}.
   *
   * @param ranking all runners; the first with an answer wins
   */
  static Outcome of(
      Formula formula,
      @Nullable ProofFile proof,
      List<Runner> ranking,
      List<MemberReport> reports) {
    Runner winner = null;
    for (Runner runner : ranking) {
      if (runner.state() == State.ANSWERED) {
        check(runner, formula, proof);
        winner = winner == null ? runner : winner;
        checkAgreement(winner, runner);
      }
    }
    if (winner != null) {
      return new Outcome(
          winner.status(), winner.model(), winner.name(), Reason.ANSWERED, null, reports);
    }
    Reason reason = reasonWithoutAnswer(ranking);
    Throwable cause = reason == Reason.ALL_RETIRED ? ranking.get(0).fault() : null;
    return new Outcome(Status.UNKNOWN, null, null, reason, cause, reports);
  }

  private static void check(Runner runner, Formula formula, @Nullable ProofFile proof) {
    Model model = runner.model();
    if (model != null) {
      int clause = model.firstFalsifiedClause(formula);
      if (clause != 0) {
        throw new WrongAnswerException(runner.name(), "gave a model that fails clause " + clause);
      }
    } else if (proof != null && !proof.isRefuted()) {
      throw new WrongAnswerException(runner.name(), "left its proof without the empty clause");
    }
  }

  /** A checked model is right, so of two that disagree the one without it is wrong. */
  private static void checkAgreement(Runner first, Runner second) {
    if (first.status() != second.status()) {
      Runner wrong = first.status() == Status.UNSATISFIABLE ? first : second;
      throw new WrongAnswerException(wrong.name(), "refuted a formula that has a model");
    }
  }

  private static Reason reasonWithoutAnswer(List<Runner> runners) {
    Reason reason = Reason.ALL_RETIRED;
    for (Runner runner : runners) {
      if (runner.state() == State.STOPPED) {
        return Reason.STOPPED;
      }
      if (runner.state() == State.CONFLICT_LIMIT) {
        reason = Reason.CONFLICT_LIMIT;
      }
    }
    return reason;
  }
}
