package org.tutti.portfolio.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.member.Answer;

/**
 * The result of a solve.
 *
 * @param model satisfies the formula; present exactly if that is the status
 * @param winner the name of the member whose answer this is
 * @param cause the first member's fault, if all have retired
 */
public record Outcome(
    Satisfiability status,
    @Nullable Valuation model,
    @Nullable String winner,
    Reason reason,
    @Nullable Throwable cause,
    List<MemberReport> members) {
  /** Why the solve ended. */
  public enum Reason {
    ANSWERED,
    /** By {@link Portfolio#stop} or an interrupt. */
    STOPPED,
    CONFLICT_LIMIT,
    ALL_RETIRED;

    /** Returns why a call has ended without an answer. */
    public static Reason of(Call call) {
      return switch (Objects.requireNonNull(call.cause())) {
        case CONFLICT_LIMIT -> CONFLICT_LIMIT;
        case ALL_RETIRED -> ALL_RETIRED;
        case TIME_LIMIT, INTERRUPTED, STOPPED -> STOPPED;
      };
    }
  }

  public Outcome {
    members = List.copyOf(members);
  }

  /** Sums up a run from the referee's decision and the members' last reports. */
  public static Outcome of(Answer answer, List<MemberReport> members) {
    if (answer.status() != Satisfiability.UNKNOWN) {
      Valuation model = answer.status() == Satisfiability.SATISFIABLE ? answer.model() : null;
      return new Outcome(answer.status(), model, answer.winner(), Reason.ANSWERED, null, members);
    }
    Reason reason = reasonWithoutAnswer(members);
    Throwable cause = reason == Reason.ALL_RETIRED ? members.get(0).fault() : null;
    return new Outcome(Satisfiability.UNKNOWN, null, null, reason, cause, members);
  }

  private static Reason reasonWithoutAnswer(List<MemberReport> members) {
    Reason reason = members.isEmpty() ? Reason.STOPPED : Reason.ALL_RETIRED;
    for (MemberReport member : members) {
      if (member.state() == MemberReport.State.CONFLICT_LIMIT) {
        reason = Reason.CONFLICT_LIMIT;
      } else if (member.state() != MemberReport.State.RETIRED) {
        return Reason.STOPPED;
      }
    }
    return reason;
  }
}
