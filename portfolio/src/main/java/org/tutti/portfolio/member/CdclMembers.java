package org.tutti.portfolio.member;

import org.tutti.core.engine.IncrementalSolver;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** The CDCL engine as a member. For a last query it need not keep what later ones would want. */
final class CdclMembers {
  private CdclMembers() {}

  static Member create(MemberSettings settings, Links links, Query first) {
    return first.isLast()
        ? new OneShot(
            new OneShotSolver(first.formula(), settings.options(), settings.seed(), links))
        : new Incremental(new IncrementalSolver(settings.options(), settings.seed(), links));
  }

  private record OneShot(OneShotSolver solver) implements Member {
    @Override
    public Answer solve(Query query, long conflicts, boolean hard) {
      Satisfiability status = solver.solve(conflicts);
      if (status == Satisfiability.SATISFIABLE) {
        return Answer.satisfiable(solver.model());
      }
      return status == Satisfiability.UNSATISFIABLE ? Answer.unsatisfiable() : Answer.UNKNOWN;
    }

    @Override
    public Counters counters() {
      return solver.statistics();
    }
  }

  private record Incremental(IncrementalSolver solver) implements Member {
    @Override
    public Answer solve(Query query, long conflicts, boolean hard) {
      Satisfiability status = solver.solve(query, conflicts, hard);
      if (status == Satisfiability.SATISFIABLE) {
        return Answer.satisfiable(solver.model(query), solver.branches(query));
      }
      return status == Satisfiability.UNSATISFIABLE
          ? Answer.unsatisfiable(solver.core())
          : Answer.UNKNOWN;
    }

    @Override
    public Counters counters() {
      return solver.statistics();
    }
  }
}
