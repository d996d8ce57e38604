package org.tutti.portfolio.optimize;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Engine;
import org.tutti.core.engine.Presearch;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Permits;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.config.MemberSettings;

/**
 * The engine as an oracle, on its own copy of a formula, with a query's assumptions as units. Its
 * strategy adds clauses that the others lack, so it owns that copy and simplifies it alone.
 */
final class EngineOracle implements CostOracle {
  private static final long TICKS_PER_MODEL_VALUE = 4;

  private final Formula.Builder clauses = new Formula.Builder();
  private final Engine engine;
  private final Permits permits;
  private final OptimizerLinks links;
  private int variables;
  private @Nullable Query query;
  private @Nullable Valuation model;

  EngineOracle(Formula formula, Query asked, MemberSettings settings, OptimizerLinks links) {
    permits = asked.permits();
    this.links = links;
    engine = new Engine(settings.options(), settings.seed(), permits, links.forSolver());
    variables = formula.variables();
    clauses.declareVariables(variables);
    clauses.reserve(formula.length());
    for (int position = 0; position < formula.length(); position++) {
      clauses.add(formula.at(position));
    }
    for (int unit : asked.assumptions()) {
      clauses.addClause(unit);
    }
  }

  Formula formula() {
    return clauses.build();
  }

  Counters counters() {
    return engine.counters();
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
  public Satisfiability solve(int[] assumptions, int[] hints, long conflicts) {
    query = Query.of(formula(), assumptions, hints, permits);
    links.follow(counters());
    // Simplifying for a short search would eliminate the variables that the next one assumes.
    boolean hard = conflicts >= Strategy.SLICE && conflicts() >= Strategy.SLICE;
    long most = Math.min(conflicts, links.conflictsLeft());
    Satisfiability status =
        hard
            ? engine.solve(query, most, List.of())
            : engine.presearch(query, new Presearch(most, 0), most);
    // The engine does not count these passes, and budgets and turns go by ticks.
    long modelWork = status == Satisfiability.SATISFIABLE ? TICKS_PER_MODEL_VALUE * variables : 0;
    counters().ticks += 1 + assumptions.length + hints.length + modelWork;
    links.follow(counters());
    if (status == Satisfiability.SATISFIABLE) {
      model = engine.model(query);
      links.found(model);
    }
    return status;
  }

  @Override
  public Valuation model() {
    return Objects.requireNonNull(model);
  }

  @Override
  public int[] core() {
    return engine.core();
  }

  @Override
  public List<int[]> easyCores() {
    return engine.cores(Objects.requireNonNull(query));
  }

  @Override
  public long conflicts() {
    return counters().conflicts;
  }

  @Override
  public long ticks() {
    return counters().ticks;
  }
}
