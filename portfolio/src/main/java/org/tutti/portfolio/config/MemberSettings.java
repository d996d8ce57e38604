package org.tutti.portfolio.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/**
 * What a member is made from.
 *
 * @param name any text that a user chose
 * @param seed 0 in a configuration; a run gives each thread its own
 */
public record MemberSettings(String name, Options options, long seed) {
  /** Large and odd, so that runs with neighbouring seeds have no member's seed in common. */
  private static final long SEED_STRIDE = 0x9E3779B97F4A7C15L;

  /** Makes the settings of a configuration's member. */
  public MemberSettings(String name, Options options) {
    this(name, options, 0);
  }

  /** Gives the threads the first members, and any further ones to those that repeat. */
  public static List<MemberSettings> forThreads(
      Configuration configuration, int threads, long seed) {
    List<MemberSettings> members =
        threads == 1 ? List.of(configuration.single()) : configuration.members();
    List<MemberSettings> chosen = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int index = 0; index < threads; index++) {
      int beyond = index - members.size();
      MemberSettings member = members.get(beyond < 0 ? index : beyond % configuration.repeat());
      Options options =
          varied(member.options(), beyond < 0 ? 0 : 1 + beyond / configuration.repeat());
      chosen.add(
          new MemberSettings(claimName(member.name(), names), options, seed + index * SEED_STRIDE));
    }
    return chosen;
  }

  private static Options varied(Options options, int round) {
    if (round == 0) {
      return options;
    }
    boolean flipped = round % 2 == 1;
    boolean phase = options.flag(SolverOptions.INITIAL_PHASE) != flipped;
    return options
        .with(SolverOptions.SHUFFLE.name(), "true")
        .with(SolverOptions.INITIAL_PHASE.name(), Boolean.toString(phase));
  }

  private static String claimName(String wanted, Set<String> taken) {
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + "#" + copy;
    }
    return name;
  }
}
