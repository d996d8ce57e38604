package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Model;
import org.tutti.core.link.Links;
import org.tutti.core.local.LocalTurns;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** Local search and CDCL on one thread. Its options say which of them gets how much of it. */
final class WalkingMember implements Member {
  private final LocalTurns turns;
  private final Member host;

  private WalkingMember(MemberSettings settings, Links links, Query query) {
    // Elimination and factoring spoil a formula for local search.
    turns = new LocalTurns(query.unsimplified(), settings.options(), settings.seed(), links);
    Links hostLinks = new Links(links.stop(), turns, links.proof(), links.centrality());
    host = CdclMembers.create(settings, hostLinks, query);
    turns.countInto(host.counters());
  }

  /** Local search knows no assumptions, hints or new clauses, so it serves only a last query. */
  static Member create(MemberSettings settings, Links links, Query first) {
    return first.isLast()
        ? new WalkingMember(settings, links, first)
        : CdclMembers.create(settings, links, first);
  }

  @Override
  public Answer solve(Query query, long conflicts, boolean hard) {
    Answer answer = host.solve(query, conflicts, hard);
    counters().ticks += counters().localTicks;
    Model model = turns.model();
    return model == null || answer.status() != Status.UNKNOWN
        ? answer
        : Answer.satisfiesUnsimplified(model);
  }

  @Override
  public Counters counters() {
    return host.counters();
  }
}
