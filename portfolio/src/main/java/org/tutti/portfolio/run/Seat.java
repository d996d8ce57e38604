package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Member;

/** What one thread of a run is given: a member's options under a name and a seed of its own. */
public record Seat(String name, Options options, long seed) {
  /** Large and odd, so that runs with neighbouring seeds have no member's seed in common. */
  private static final long SEED_STRIDE = 0x9E3779B97F4A7C15L;

  /** Fills the seats with the first members, and goes round again if there are too few. */
  public static List<Seat> assign(Configuration configuration, int threads, long seed) {
    List<Member> members = threads == 1 ? List.of(configuration.single()) : configuration.members();
    List<Seat> seats = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int index = 0; index < threads; index++) {
      Member member = members.get(index % members.size());
      Options options = varied(member.options(), index / members.size());
      seats.add(new Seat(claimName(member.name(), names), options, seed + index * SEED_STRIDE));
    }
    return seats;
  }

  public Seat withoutPreprocessing() {
    return new Seat(name, options.with(SolverOptions.PREPROCESS.name(), "false"), seed);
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
