package org.tutti.portfolio.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Model;

/**
 * The result of a solve.
 *
 * @param model satisfies the formula; present exactly if that is the status
 * @param winner the name of the member whose answer this is
 * @param cause the first member's fault, if all have retired
 */
public record Outcome(
    Status status,
    @Nullable Model model,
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
    ALL_RETIRED
  }

  public Outcome {
    members = List.copyOf(members);
  }
}
