package org.tutti.portfolio.member;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;

/** What has been found for a query. It is only a claim until the referee has checked it. */
public final class Answer {
  public static final Answer UNKNOWN =
      new Answer(Satisfiability.UNKNOWN, null, new int[0], null, null);

  private final Satisfiability status;
  private final @Nullable Valuation model;
  private final int[] core;
  private final int @Nullable [] branches;
  private final @Nullable String winner;

  private Answer(
      Satisfiability status,
      @Nullable Valuation model,
      int[] core,
      int @Nullable [] branches,
      @Nullable String winner) {
    this.branches = branches;
    this.status = status;
    this.model = model;
    this.core = core;
    this.winner = winner;
  }

  public static Answer satisfiable(Valuation model) {
    return new Answer(Satisfiability.SATISFIABLE, model, UNKNOWN.core, null, null);
  }

  /** Takes over the model's {@link #branches}. */
  public static Answer satisfiable(Valuation model, int @Nullable [] branches) {
    return new Answer(Satisfiability.SATISFIABLE, model, UNKNOWN.core, branches, null);
  }

  /** Takes over the failed assumptions, of which there are none if the clauses have no model. */
  public static Answer unsatisfiable(int... core) {
    return new Answer(Satisfiability.UNSATISFIABLE, null, core, null, null);
  }

  /** Returns this answer in a member's name. */
  public Answer from(@Nullable String member) {
    return new Answer(status, model, core, branches, member);
  }

  public Satisfiability status() {
    return status;
  }

  /** Returns the model of a satisfiable query. */
  public Valuation model() {
    return Objects.requireNonNull(model);
  }

  /**
   * Returns variables of the query's projection, in its order. The value of each other one follows
   * from the assumptions and the earlier ones. It is null if the member cannot tell.
   */
  public int @Nullable [] branches() {
    return branches == null ? null : branches.clone();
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
