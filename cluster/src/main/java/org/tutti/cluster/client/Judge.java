package org.tutti.cluster.client;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Preprocessing;
import org.tutti.portfolio.run.WrongAnswerException;

/** Turns the nodes' answers into an outcome, and lets none through that fails a check. */
final class Judge {
  private Judge() {}

  /** Takes the answers in the order of their arrival. */
  static Outcome outcome(
      Formula input, Preprocessing start, List<NodeStanding> answers, List<MemberReport> members) {
    if (answers.isEmpty()) {
      return unanswered(members);
    }
    NodeStanding first = answers.get(0);
    Model model = checkedModel(input, start, first);
    for (NodeStanding other : answers) {
      if (other.status() != first.status()) {
        checkedModel(input, start, other);
        NodeStanding wrong = model == null ? first : other;
        throw new WrongAnswerException(
            String.valueOf(wrong.winner()), "refuted a formula that has a model");
      }
    }
    return new Outcome(
        first.status(), model, first.winner(), Outcome.Reason.ANSWERED, null, members);
  }

  private static @Nullable Model checkedModel(
      Formula input, Preprocessing start, NodeStanding answer) {
    if (answer.status() != Status.SATISFIABLE) {
      return null;
    }
    long[] words = answer.model();
    BitSet values = words == null ? new BitSet() : BitSet.valueOf(words);
    Model model = start.extend(new Model(start.formula().variables(), values));
    int clause = model.firstFalsifiedClause(input);
    if (clause != 0) {
      throw new WrongAnswerException(
          String.valueOf(answer.winner()), "gave a model that fails clause " + clause);
    }
    return model;
  }

  private static Outcome unanswered(List<MemberReport> members) {
    List<MemberReport.State> states =
        members.stream()
            .map(MemberReport::state)
            .filter(state -> state != MemberReport.State.RETIRED)
            .distinct()
            .toList();
    if (states.isEmpty() && !members.isEmpty()) {
      Throwable cause = members.get(0).fault();
      return new Outcome(Status.UNKNOWN, null, null, Outcome.Reason.ALL_RETIRED, cause, members);
    }
    boolean atLimit = states.equals(List.of(MemberReport.State.CONFLICT_LIMIT));
    Outcome.Reason reason = atLimit ? Outcome.Reason.CONFLICT_LIMIT : Outcome.Reason.STOPPED;
    return new Outcome(Status.UNKNOWN, null, null, reason, null, members);
  }
}
