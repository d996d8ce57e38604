package org.tutti.portfolio.run;

import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.link.Links;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** Makes the real engine. */
final class SolverFactory implements Engine.Factory {
  @Override
  public Engine create(Formula formula, MemberSettings seat, Links links) {
    OneShotSolver solver = new OneShotSolver(formula, seat.options(), seat.seed(), links);
    return new Engine() {
      @Override
      public Status solve(long conflictLimit) {
        return solver.solve(conflictLimit);
      }

      @Override
      public Model model() {
        return solver.model();
      }

      @Override
      public Counters statistics() {
        return solver.statistics();
      }
    };
  }
}
