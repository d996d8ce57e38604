package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.Links;
import org.tutti.core.simulation.SimulationPlan;
import org.tutti.core.simulation.SimulationTurns;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** Another member that also does its part of a simulation, if the query comes with a plan. */
final class SimulatingMember implements Member {
  private final SimulationTurns turns;
  private final Member host;

  SimulatingMember(MemberSettings settings, Links links, Query first) {
    turns = new SimulationTurns(settings.options(), links);
    host = MemberKinds.searcher(settings, links.through(turns), first);
  }

  @Override
  public Answer solve(Query query, long conflicts, boolean hard) {
    SimulationPlan plan = query.plan();
    if (plan == null) {
      return host.solve(query, conflicts, hard);
    }
    turns.begin(plan, counters());
    Answer answer = host.solve(query, conflicts, hard);
    Valuation model = turns.model();
    boolean refuted = turns.hasRefuted();
    turns.end();
    if (answer.status() != Satisfiability.UNKNOWN) {
      return answer;
    }
    return model != null ? Answer.satisfiesInput(model) : refuted ? Answer.unsatisfiable() : answer;
  }

  @Override
  public Counters counters() {
    return host.counters();
  }
}
