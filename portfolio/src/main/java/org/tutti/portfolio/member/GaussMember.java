package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.reasoning.parity.ParityTurns;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** CDCL with Gaussian elimination beside it, which is repeated as units arrive. */
record GaussMember(Member host) implements Member {
  /** That serves only a last query without a proof. For any other this gives plain CDCL. */
  static Member create(MemberSettings settings, Links links, Query first) {
    if (!first.isLast()
        || links.proof() != null
        || !settings.options().flag(SolverOptions.REASONING.parity)) {
      return CdclMembers.create(settings, links, first);
    }
    ParityTurns turns = new ParityTurns(first.formula(), settings.options(), links);
    Member host = CdclMembers.create(settings, links.through(turns), first);
    turns.countInto(host.counters());
    return new GaussMember(host);
  }

  @Override
  public Answer solve(Query query, long conflicts, boolean hard) {
    Answer answer = host.solve(query, conflicts, hard);
    counters().ticks += counters().reasoningTicks;
    return answer;
  }

  @Override
  public Counters counters() {
    return host.counters();
  }
}
