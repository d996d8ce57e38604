package org.tutti.lab.tester;

import java.util.List;
import java.util.Random;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/**
 * Makes real members, of which the first few fail after some work. The last one never does.
 *
 * @param seed the run's, by which the members are told apart
 * @param owners how many fail
 * @param ticks the work after which the first does. The next lasts twice as long, and so on.
 */
public record RetiringOwners(long seed, int owners, long ticks) implements Member.Factory {
  private static final String MESSAGE = "the tester retires this owner";
  private static final int TICK_OCTAVES = 16;

  /** Draws such members for two or more threads. */
  public static RetiringOwners draw(long seed, int threads, Random random) {
    return new RetiringOwners(
        seed,
        1 + random.nextInt(Math.min(2, threads - 1)),
        random.nextInt(2 << random.nextInt(TICK_OCTAVES)));
  }

  /** Returns whether a fault or a notice of one is this class's doing. */
  public static boolean isPlanted(Object fault) {
    return fault.toString().contains(MESSAGE);
  }

  @Override
  public Member create(MemberSettings settings, Links links, Query first) {
    List<MemberSettings> failing =
        MemberSettings.forThreads(Configurations.defaultPortfolio(), owners, seed);
    int place = failing.stream().map(MemberSettings::seed).toList().indexOf(settings.seed());
    // A shrunk case may have no other member left.
    if (place < 0 || links.exchange() == null) {
      return CdclMember.FACTORY.create(settings, links, first);
    }
    Member[] made = new Member[1];
    StopSignal stop =
        () -> {
          if (made[0].counters().ticks >= ticks << place) {
            throw new IllegalStateException(MESSAGE);
          }
          return links.stop().stopRequested();
        };
    made[0] =
        CdclMember.FACTORY.create(
            settings,
            new Links(stop, links.exchange(), links.proof(), links.centrality(), links.board()),
            first);
    return made[0];
  }
}
