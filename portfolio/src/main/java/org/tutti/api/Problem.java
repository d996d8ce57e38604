package org.tutti.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.encoding.Cardinality;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.query.Backbone;
import org.tutti.portfolio.query.Enumeration;
import org.tutti.portfolio.query.MinimalCore;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;

/** Puts a user's questions to the portfolio, and its answers in the user's numbers. */
final class Problem {
  final Numbering numbering = new Numbering();
  final Hints hints = new Hints();
  private final Portfolio portfolio;
  private final boolean proves;

  Problem(Portfolio portfolio, boolean proves) {
    this.portfolio = portfolio;
    this.proves = proves;
  }

  void addClause(int[] literals) {
    portfolio.add(numbering.inner(literals));
  }

  void add(Formula formula) {
    numbering.declare(formula.variables());
    formula.forEachClause(0, formula.length(), this::addClause);
  }

  void addBetween(long least, long most, int[] literals) {
    requireNoProof("cardinality constraints");
    int[] inner = numbering.inner(literals);
    Cardinality cardinality = new Cardinality(numbering::newOwnVariable, portfolio::add);
    cardinality.atLeast(least, inner);
    cardinality.atMost(most, inner);
  }

  /** Takes inner assumptions. */
  Result solve(Call call, int[] assumptions) {
    Answer answer = ask(call, assumptions);
    return switch (answer.status()) {
      case SATISFIABLE ->
          new Result(new Model(answer.model(), numbering.snapshot(), null), null, null);
      case UNSATISFIABLE -> new Result(null, numbering.outer(answer.core()), null);
      case UNKNOWN -> Result.unknown(reason(call), call.fault());
    };
  }

  int[] minimalCore(Call call, int[] assumptions) {
    Result result = solve(call, numbering.inner(assumptions));
    if (result.isSatisfiable()) {
      throw new IllegalArgumentException("these assumptions have a model, and so no core");
    }
    return outer(call, MinimalCore.of(portfolio, call, numbering.inner(result.core())));
  }

  Optional<int[]> backbone(Call call, int[] assumptions) {
    int[] inner = numbering.inner(assumptions);
    Result result = solve(call, inner);
    if (!result.isSatisfiable()) {
      return Optional.empty();
    }
    int[] candidates = numbering.inner(result.model().literals());
    return Optional.of(outer(call, Backbone.of(portfolio, call, inner, candidates)));
  }

  /** Takes the projection in rising order. */
  Enumeration enumerate(int[] projection, int[] assumptions) {
    requireNoProof("the enumeration of models");
    int[] inner = numbering.inner(assumptions);
    return new Enumeration(
        portfolio, numbering.inner(projection), inner, numbering.newOwnVariable());
  }

  /** Returns null once there is no further model. */
  @Nullable Model next(Call call, Enumeration enumeration, int[] projection) {
    portfolio.declareVariables(numbering.highestInner());
    Answer answer = enumeration.next(call, hints.literals());
    return switch (answer.status()) {
      case SATISFIABLE -> new Model(answer.model(), numbering.snapshot(), projection);
      case UNSATISFIABLE -> null;
      case UNKNOWN -> throw new StoppedException(reason(call), call.fault());
    };
  }

  private Answer ask(Call call, int[] assumptions) {
    portfolio.declareVariables(numbering.highestInner());
    return portfolio.solve(call, assumptions, hints.literals());
  }

  private int[] outer(Call call, int @Nullable [] literals) {
    if (literals == null) {
      throw new StoppedException(reason(call), call.fault());
    }
    return numbering.outer(literals);
  }

  private void requireNoProof(String feature) {
    if (proves) {
      throw new IllegalStateException(
          "a solver that writes a proof takes plain clauses only: the proof could not justify "
              + feature);
    }
  }

  private static StopReason reason(Call call) {
    return switch (Objects.requireNonNull(call.cause())) {
      case TIME_LIMIT -> StopReason.TIME_LIMIT;
      case CONFLICT_LIMIT -> StopReason.CONFLICT_LIMIT;
      case INTERRUPTED -> StopReason.INTERRUPTED;
      case STOPPED, ALL_RETIRED -> StopReason.STOPPED;
    };
  }
}
