package org.tutti.portfolio.optimize;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.IncrementalSolver;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** The engine as an oracle, on its own copy of a query, whose assumptions become units. */
final class EngineOracle implements Oracle {
  private final Formula.Builder clauses = new Formula.Builder();
  private final IncrementalSolver engine;
  private final OptimizerLinks links;
  private int variables;
  private @Nullable Model model;

  EngineOracle(Query query, MemberSettings settings, OptimizerLinks links) {
    this.links = links;
    engine = new IncrementalSolver(settings.options(), settings.seed(), links.forSolver());
    Formula input = query.formula();
    variables = input.variables();
    clauses.declareVariables(variables);
    clauses.reserve(input.length());
    for (int position = 0; position < input.length(); position++) {
      clauses.add(input.at(position));
    }
    for (int assumption : query.assumptions()) {
      clauses.addClause(assumption);
    }
  }

  Formula formula() {
    return clauses.build();
  }

  Counters counters() {
    return engine.statistics();
  }

  @Override
  public int newVariable() {
    clauses.declareVariables(++variables);
    return variables;
  }

  @Override
  public void define(int... clause) {
    clauses.addClause(clause);
  }

  @Override
  public Status solve(int[] assumptions, int[] hints, long conflicts) {
    Query query = new Query(formula(), assumptions, hints);
    links.follow(counters());
    // Simplifying for a short search would eliminate the variables that the next one assumes.
    boolean hard = links.isHard() && conflicts >= Strategy.SLICE;
    Status status = engine.solve(query, Math.min(conflicts, links.conflictsLeft()), hard);
    // Even a search that fails at once has cost this much, and turns go by ticks.
    counters().ticks += 1 + assumptions.length + hints.length;
    links.follow(counters());
    if (status == Status.SATISFIABLE) {
      model = engine.model(query);
      links.found(model);
    }
    return status;
  }

  @Override
  public Model model() {
    return Objects.requireNonNull(model);
  }

  @Override
  public int[] core() {
    return engine.core();
  }

  @Override
  public long ticks() {
    return counters().ticks;
  }
}
