package org.tutti.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The immutable answer to one solve, which stays valid whatever the solver does later. */
public final class Result {
  private final @Nullable Model model;
  private final int @Nullable [] core;
  private final List<Rule> coreRules;
  private final @Nullable StopReason stopReason;
  private final @Nullable Throwable failure;

  private Result(
      @Nullable Model model,
      int @Nullable [] core,
      List<Rule> coreRules,
      @Nullable StopReason stopReason,
      @Nullable Throwable failure) {
    this.model = model;
    this.core = core;
    this.coreRules = coreRules;
    this.stopReason = stopReason;
    this.failure = failure;
  }

  static Result satisfiable(Model model) {
    return new Result(model, null, List.of(), null, null);
  }

  static Result unsatisfiable(int[] core, List<Rule> rules) {
    return new Result(null, core, rules, null, null);
  }

  static Result unknown(StopReason reason, @Nullable Throwable failure) {
    return new Result(null, null, List.of(), reason, failure);
  }

  /** Returns what the solve has found out. */
  public Status status() {
    if (model != null) {
      return Status.SATISFIABLE;
    }
    return core != null ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /**
   * Returns whether there is a model. So that "unknown" is never taken for "no", it throws then.
   *
   * @throws StoppedException if the status is {@link Status#UNKNOWN}
   */
  public boolean isSatisfiable() {
    if (stopReason != null) {
      throw new StoppedException(stopReason, failure);
    }
    return model != null;
  }

  /**
   * Returns a model in which the assumptions hold.
   *
   * @throws IllegalStateException unless the status is {@link Status#SATISFIABLE}
   */
  public Model model() {
    if (model == null) {
      throw absent("model");
    }
    return model;
  }

  /**
   * Returns assumptions that cannot all hold, in the order given. It need not be minimal: see
   * {@link Solver#minimalCore}. If it is empty, there is no model under any assumptions.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNSATISFIABLE}
   */
  public int[] core() {
    if (core == null) {
      throw absent("core");
    }
    return core.clone();
  }

  /**
   * Returns the rules that cannot all hold together with the {@link #core}, oldest first. They need
   * not be minimal: see {@link Solver#explain}.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNSATISFIABLE}
   */
  public List<Rule> coreRules() {
    if (core == null) {
      throw absent("core");
    }
    return coreRules;
  }

  /**
   * Returns why there is no answer.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNKNOWN}
   */
  public StopReason stopReason() {
    if (stopReason == null) {
      throw absent("stop reason");
    }
    return stopReason;
  }

  /**
   * Returns what the first member has thrown, if the solve has stopped because every member has
   * failed, for example for lack of memory. The next call starts that member afresh.
   */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the status, followed by the model, the core or the reason. */
  @Override
  public String toString() {
    Object detail = model != null ? model : core != null ? Arrays.toString(core) : stopReason;
    return status() + " " + detail + (coreRules.isEmpty() ? "" : " " + coreRules);
  }

  private IllegalStateException absent(String part) {
    String why = stopReason == null ? "" : " (" + stopReason + ")";
    return new IllegalStateException("there is no " + part + ": the result is " + status() + why);
  }
}
