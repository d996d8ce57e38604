package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.config.MemberSettings;

/** Makes the kind of member that the option {@code kind} names. */
public final class MemberKinds implements Member.Factory {
  @Override
  public Member create(MemberSettings settings, Links links, Query first) {
    boolean mayGetPlan = !first.isLast() || first.plan() != null;
    return mayGetPlan && settings.options().flag(SolverOptions.REASONING.simulate)
        ? new SimulatingMember(settings, links, first)
        : searcher(settings, links, first);
  }

  static Member searcher(MemberSettings settings, Links links, Query first) {
    return switch (settings.options().choice(SolverOptions.KIND, SolverOptions.Kind.class)) {
      case CDCL ->
          settings.options().flag(SolverOptions.REASONING.localSearch)
              ? new WalkingMember(settings, links, first)
              : GaussMember.create(settings, links, first);
      case LOCAL -> new WalkingMember(settings, links, first);
    };
  }
}
