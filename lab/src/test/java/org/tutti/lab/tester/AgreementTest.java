package org.tutti.lab.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.sharing.SharingOptions;

/** Holds the solver against two oracles that share nothing with it or with the checker. */
class AgreementTest {
  private static final int FORMULAS_PER_SETUP = 64;
  private static final int BRUTE_FORCE_VARIABLES = 22;

  private static final int FORMULAS = 512;

  /** Leaves a tiny formula to the members' searches, and lets them share at once. */
  private static final List<String> NO_SHORTCUTS =
      List.of(
          "sharing.glance-conflicts=0",
          "preprocess=false",
          "lucky=false",
          "sharing.batch-ticks=50",
          "sharing.deterministic-lag=1");

  private record Judged(Formula formula, Satisfiability answer) {}

  /** The setups share these, since the oracles take longer than the solver. */
  private static final List<Judged> JUDGED = new ArrayList<>();

  /** Every second formula is small enough for brute force. */
  @BeforeAll
  static void askTheOracles() throws TimeoutException {
    Random random = new Random(1);
    while (JUDGED.size() < FORMULAS) {
      Formula formula = FormulaGenerator.draw(random);
      if (formula.variables() <= BRUTE_FORCE_VARIABLES) {
        Satisfiability answer = bySat4j(formula);
        assertThat(byBruteForce(formula)).isEqualTo(answer);
        JUDGED.add(new Judged(formula, answer));
      } else if (JUDGED.size() % 2 == 1) {
        JUDGED.add(new Judged(formula, bySat4j(formula)));
      }
    }
  }

  static Stream<Arguments> setups() {
    List<Arguments> setups = new ArrayList<>();
    for (MemberSettings member : Configurations.builtInMembers()) {
      setups.add(Arguments.of(member.name(), 1, true));
      for (int threads : new int[] {2, 4, 8}) {
        setups.add(Arguments.of(member.name(), threads, true));
        setups.add(Arguments.of(member.name(), threads, false));
      }
    }
    return setups.stream();
  }

  @ParameterizedTest(name = "{0}, {1} threads, sharing {2}")
  @MethodSource("setups")
  @Timeout(120)
  void agreesWithBruteForceAndSat4j(String member, int threads, boolean sharing) {
    Random random = new Random((member + threads + sharing).hashCode());
    int first = random.nextInt(FORMULAS);
    long laterConflicts = 0;
    long received = 0;
    for (int number = first; number < first + FORMULAS_PER_SETUP; number++) {
      Judged judged = JUDGED.get(number % FORMULAS);
      List<String> options = new ArrayList<>(List.of("sharing.enabled=" + sharing));
      if (random.nextInt(4) > 0) {
        drawIntegers(SolverOptions.TABLE, "", random, options);
        drawIntegers(SharingOptions.TABLE, "sharing.", random, options);
      }
      boolean races = random.nextBoolean();
      if (races) {
        options.addAll(NO_SHORTCUTS);
      }
      // In lockstep every member gets its turn, however busy the machine is.
      RunSettings settings =
          RunSettings.defaults()
              .withThreads(threads)
              .withSeed(number)
              .withDeterministic(races && number % 3 > 0);
      TestCase testCase = new TestCase(judged.formula(), List.of(member), options, settings, null);

      Outcome outcome = SolverUnderTest.PORTFOLIO.solve(testCase, OutputStream.nullOutputStream());

      assertThat(outcome.members()).allSatisfy(report -> assertThat(report.fault()).isNull());
      assertThat(outcome.status()).as("formula %d", number).isEqualTo(judged.answer());
      for (MemberReport later : outcome.members().subList(1, outcome.members().size())) {
        laterConflicts += later.count("conflicts");
        received += later.count("received");
      }
    }
    assertThat(laterConflicts > 0).as("a second member has searched").isEqualTo(threads > 1);
    assertThat(received > 0).as("a clause was shared").isEqualTo(threads > 1 && sharing);
  }

  /** Short intervals let the member, whose flags and choices stay, act on a small formula. */
  private static void drawIntegers(
      OptionTable table, String prefix, Random random, List<String> options) {
    for (Option option : table.options()) {
      if (option.type() == Option.Type.INTEGER) {
        options.add(prefix + option.name() + "=" + option.draw(random));
      }
    }
  }

  private static Satisfiability bySat4j(Formula formula) throws TimeoutException {
    ISolver solver = SolverFactory.newLight();
    // A limit in conflicts spares the timer thread that a limit in seconds starts.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(formula.variables());
    try {
      for (int[] clause : Shrinker.clausesOf(formula)) {
        solver.addClause(new VecInt(clause));
      }
    } catch (ContradictionException trivial) {
      return Satisfiability.UNSATISFIABLE;
    }
    return solver.isSatisfiable() ? Satisfiability.SATISFIABLE : Satisfiability.UNSATISFIABLE;
  }

  /** Tries all assignments, 64 at a time: a word's bits stand for the first six variables. */
  private static Satisfiability byBruteForce(Formula formula) {
    long[] values = new long[Math.max(formula.variables(), 6) + 1];
    for (int bit = 0; bit < Long.SIZE; bit++) {
      for (int variable = 1; variable <= 6; variable++) {
        values[variable] |= (long) (bit >> (variable - 1) & 1) << bit;
      }
    }
    for (int rest = 0; rest < 1 << (values.length - 7); rest++) {
      for (int variable = 7; variable < values.length; variable++) {
        values[variable] = -(rest >> (variable - 7) & 1);
      }
      if (models(formula, values) != 0) {
        return Satisfiability.SATISFIABLE;
      }
    }
    return Satisfiability.UNSATISFIABLE;
  }

  private static long models(Formula formula, long[] values) {
    long models = -1;
    long clause = 0;
    for (int position = 0; position < formula.length() && models != 0; position++) {
      int literal = formula.at(position);
      if (literal == 0) {
        models &= clause;
        clause = 0;
      } else {
        clause |= literal > 0 ? values[literal] : ~values[-literal];
      }
    }
    return models;
  }
}
