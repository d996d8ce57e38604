package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.config.Overrides;
import org.tutti.sharing.SharingOptions;

/** Formulas and configurations for the tests of a run. */
final class RunFixtures {
  private RunFixtures() {}

  /** Random 3-SAT, which is unsatisfiable well above 4.26 clauses per variable. */
  static Formula random(int variables, double clausesPerVariable, long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < variables * clausesPerVariable; clause++) {
      builder.addClause(
          random
              .ints(1, variables + 1)
              .distinct()
              .limit(3)
              .map(variable -> random.nextBoolean() ? variable : -variable)
              .toArray());
    }
    return builder.build();
  }

  /** Each pigeon is in some hole, and no two are in the same. */
  static Formula pigeons(int pigeons, int holes) {
    Formula.Builder builder = new Formula.Builder();
    for (int place = 1; place <= pigeons * holes; place++) {
      builder.add(place);
      if (place % holes == 0) {
        builder.add(0);
      }
    }
    for (int place = 1; place <= pigeons * holes; place++) {
      for (int rival = place - holes; rival > 0; rival -= holes) {
        builder.addClause(-place, -rival);
      }
    }
    return builder.build();
  }

  /** Asks whether two copies of one circuit over some inputs can differ, which they cannot. */
  static Formula miter(int inputs) {
    Formula.Builder builder = new Formula.Builder();
    int next = inputs;
    int[] outputs = new int[2];
    for (int copy = 0; copy < 2; copy++) {
      int carry = 1;
      for (int round = 0; round < 2 * inputs; round++) {
        int input = 1 + (round + 1) % inputs;
        int other = 1 + (round + 5) % inputs;
        int chosen = ++next;
        builder.addClause(-input, -carry, chosen);
        builder.addClause(-input, carry, -chosen);
        builder.addClause(input, -other, -chosen);
        builder.addClause(input, other, chosen);
        carry = chosen;
      }
      outputs[copy] = carry;
    }
    builder.addClause(outputs[0], outputs[1]);
    builder.addClause(-outputs[0], -outputs[1]);
    return builder.build();
  }

  /**
   * * Members with default options and no glance. A run with one thread calls its member "single".
   */
  static Configuration named(String... names) {
    Options options = SolverOptions.TABLE.defaults();
    List<MemberSettings> members = new ArrayList<>();
    for (String name : names) {
      members.add(new MemberSettings(name, options));
    }
    Options sharing = SharingOptions.TABLE.defaults().with("glance-conflicts", "0");

    return new Configuration(members, new MemberSettings("single", options), sharing);
  }

  /** The default portfolio, with intervals that suit small formulas. */
  static Configuration eager() {
    Configuration eager = withSharing(Configurations.defaultPortfolio(), "batch-ticks", "2000");
    eager = withSharing(eager, "centrality-lbd", "4");
    return withSharing(withSharing(eager, "budget-ticks", "100000"), "centrality-delay", "1");
  }

  static Configuration withSharing(Configuration base, String option, String value) {
    return new Configuration(base.members(), base.single(), base.sharing().with(option, value));
  }

  static List<Thread> memberThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("tutti-"))
        .toList();
  }

  /** Splits some ternary clauses in two, around a variable that elimination can remove again. */
  static Formula withGates(Formula formula, int count) {
    Formula.Builder builder = new Formula.Builder();
    AtomicInteger added = new AtomicInteger();
    formula.forEachClause(
        0,
        formula.length(),
        clause -> {
          if (added.get() == count) {
            builder.addClause(clause);
          } else {
            int gate = formula.variables() + added.incrementAndGet();
            builder.addClause(clause[0], gate);
            builder.addClause(-gate, clause[1], clause[2]);
          }
        });
    return builder.build();
  }

  static Configuration set(Configuration base, String... settings) {
    Configuration configuration = base;
    for (String setting : settings) {
      configuration = Overrides.set(configuration, setting);
    }
    return configuration;
  }
}
