package org.tutti.portfolio.incremental;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Model;

/** What a query has found. */
public final class Answer {
  static final Answer UNKNOWN = new Answer(Status.UNKNOWN, null, new int[0], null);

  private final Status status;
  private final @Nullable Model model;
  private final int[] core;
  private final @Nullable String winner;

  Answer(Status status, @Nullable Model model, int[] core, @Nullable String winner) {
    this.status = status;
    this.model = model;
    this.core = core;
    this.winner = winner;
  }

  public Status status() {
    return status;
  }

  /** Returns the checked model of a satisfiable query. */
  public Model model() {
    return Objects.requireNonNull(model);
  }

  /** Returns the failed assumptions of an unsatisfiable query, in the order given. */
  public int[] core() {
    return core.clone();
  }

  /** Returns the name of the member that has answered, if one has. */
  public @Nullable String winner() {
    return winner;
  }
}
