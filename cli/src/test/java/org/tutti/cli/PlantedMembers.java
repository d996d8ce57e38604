package org.tutti.cli;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/** Makes members that throw, stall and lie as a test says. The others are real. */
final class PlantedMembers implements Member.Factory {
  /** What a planted member does with a hard query. It leaves a brief attempt unanswered. */
  enum Behaviour {
    THROW,
    RUN_OUT_OF_MEMORY,
    STALL,
    CLAIM_ALL_FALSE,
    CLAIM_NO_MODEL
  }

  private final Map<String, Behaviour> behaviours = new ConcurrentHashMap<>();

  /** Replaces all earlier plans. Null leaves a member real. */
  void plant(Behaviour first, Behaviour second) {
    behaviours.compute("vsids-gb", (name, earlier) -> first);
    behaviours.compute("chrono", (name, earlier) -> second);
  }

  @Override
  public Member create(MemberSettings settings, Links links, Query first) {
    // A cluster adds the node to the name.
    Behaviour behaviour = behaviours.get(settings.name().replaceFirst("@.*", ""));
    return behaviour == null
        ? CdclMember.FACTORY.create(settings, links, first)
        : new Planted(behaviour, links, new Counters());
  }

  private record Planted(Behaviour behaviour, Links links, Counters counters) implements Member {
    @Override
    public Answer solve(Attempt attempt) {
      if (attempt.stage() != Attempt.Stage.SEARCH) {
        return Answer.UNKNOWN;
      }
      return switch (behaviour) {
        case THROW -> throw new IllegalStateException("planted");
        case RUN_OUT_OF_MEMORY -> throw new OutOfMemoryError("planted");
        case STALL -> stall();
        case CLAIM_ALL_FALSE ->
            Answer.satisfiable(new Valuation(attempt.query().formula().variables(), new BitSet()));
        case CLAIM_NO_MODEL -> Answer.unsatisfiable();
      };
    }

    private Answer stall() {
      while (!links.stop().stopRequested()) {
        LockSupport.parkNanos(100_000);
      }
      return Answer.UNKNOWN;
    }
  }
}
