package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.Links;
import org.tutti.core.local.LocalTurns;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** Local search and CDCL on one thread. Its options say which of them gets how much of it. */
final class WalkingMember implements Member {
  private final LocalTurns turns;
  private final Member host;

  WalkingMember(MemberSettings settings, Links links, Query first) {
    turns = new LocalTurns(settings.options(), settings.seed(), links);
    host = GaussMember.create(settings, links.through(turns), first);
  }

  @Override
  public Answer solve(Query query, long conflicts, boolean hard) {
    if (!hard || !query.takesAnyModel()) {
      return host.solve(query, conflicts, hard);
    }
    // Elimination and factoring spoil a formula for local search.
    turns.begin(query.unsimplified(), counters());
    Answer answer = host.solve(query, conflicts, hard);
    Valuation model = turns.end();
    if (model == null || answer.status() != Satisfiability.UNKNOWN) {
      return answer;
    }
    return query.isLast() ? Answer.satisfiesInput(model) : Answer.satisfiable(model);
  }

  @Override
  public Counters counters() {
    return host.counters();
  }
}
