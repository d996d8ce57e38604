package org.tutti.lab.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.tutti.api.SolverBuilder;
import org.tutti.api.TesterBuilder;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.tester.CaseGenerator;
import org.tutti.lab.tester.RetiringOwners;
import org.tutti.lab.tester.TestCase;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/**
 * The solver of one sequence, and the formula that it is given piece by piece.
 *
 * @param repeatable whether the sequence avoids time, and is run twice
 */
record Setup(
    Formula formula,
    int threads,
    List<String> members,
    List<String> options,
    long seed,
    boolean repeatable,
    boolean proves) {
  private static final Set<String> ALWAYS_ON =
      Set.of(
          "preprocess",
          "eliminate",
          "eliminate-gates",
          "subsume",
          "vivify",
          "substitute",
          "failed-literals",
          "transitive",
          "congruence",
          "sweep",
          "factor",
          "compact");

  /** Draws as the tester of single solves does, but on up to four threads and simplifying fully. */
  static Setup draw(long seed, long number, int mostVariables) {
    TestCase drawn = CaseGenerator.draw(seed, number);
    for (long again = 1; drawn.formula().variables() > mostVariables; again++) {
      drawn = CaseGenerator.draw(seed + (again << 32), number);
    }
    Random random = new Random(seed * 31 + number * 0x9E3779B97F4A7C15L);
    List<String> options = new ArrayList<>();
    for (String option : drawn.options()) {
      String name = option.substring(option.lastIndexOf('.', option.indexOf('=')) + 1);
      if (!ALWAYS_ON.contains(name.substring(0, name.indexOf('=')))) {
        options.add(option);
      }
    }
    options.add("sharing.solo-conflicts=" + (random.nextBoolean() ? 0 : random.nextInt(8)));
    int threads = drawn.settings().threads();
    return new Setup(
        drawn.formula(),
        threads > 4 ? 3 : threads,
        drawn.members(),
        options,
        random.nextLong(),
        random.nextInt(6) == 0,
        random.nextInt(4) == 0);
  }

  /** Draws a solver without a formula. Most have the default options, which are quick to build. */
  static Setup drawSmall(long seed, long number) {
    Random random = new Random(new SplittableRandom(seed * 1_000_003 + number).nextLong());
    int threads = random.nextInt(16) == 0 ? 2 + random.nextInt(2) : 1;
    List<String> members = List.of();
    List<String> options = new ArrayList<>();
    if (random.nextInt(24) == 0) {
      Setup drawn = draw(seed, number, Formula.MAX_VARIABLES);
      threads = drawn.threads;
      members = drawn.members;
      options = drawn.options;
    } else if (threads > 1 || random.nextInt(4) == 0) {
      options.add("sharing.solo-conflicts=0");
    }
    boolean repeatable = random.nextInt(threads > 1 ? 4 : 32) == 0;
    return new Setup(Formula.of(), threads, members, options, random.nextLong(), repeatable, false);
  }

  /** In every fifth sequence with several threads, the formula's owner retires again and again. */
  private Member.Factory kinds() {
    Random random = new Random(seed);
    return threads > 1 && random.nextInt(5) == 0
        ? RetiringOwners.draw(seed, threads, random)
        : CdclMember.FACTORY;
  }

  SolverBuilder builder() {
    SolverBuilder builder =
        TesterBuilder.with(kinds()).threads(threads).seed(seed).deterministic(repeatable);
    if (!members.isEmpty()) {
      builder.members(members.toArray(String[]::new));
    }
    for (String option : options) {
      int equals = option.indexOf('=');
      builder.option(option.substring(0, equals), option.substring(equals + 1));
    }
    return builder;
  }
}
