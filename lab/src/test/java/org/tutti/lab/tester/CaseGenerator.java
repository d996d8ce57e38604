package org.tutti.lab.tester;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.sharing.SharingOptions;

/** Draws cases from the option tables, so a new option or member is tested without a word here. */
public final class CaseGenerator {
  private static final int[] THREADS = {1, 1, 1, 1, 2, 2, 2, 4, 4, 8};
  private static final long SEED_STRIDE = 0x632BE59BD9B4E019L;

  /** Most numbers are drawn, since their defaults would let nothing happen on a tiny formula. */
  private static final double NUMBER_DRAWN = 0.9;

  private static final double FLAG_DRAWN = 0.5;
  private static final double FLAG_ON = 0.7;

  /** It decides many tiny formulas outright, and so keeps them from everything else. */
  private static final double SIMULATION_ON = 0.25;

  private static final double CHOICE_DRAWN = 0.35;

  /** How much rarer an option for one member is than one for all. */
  private static final double MEMBER_RARITY = 0.05;

  private static final int FLOOR_OCTAVES = 9;
  private static final double OWNER_RETIRES = 0.25;

  private CaseGenerator() {}

  /** Returns a case that depends on the seed and its number alone. */
  public static TestCase draw(long seed, long number) {
    return draw(seed, number, List.of());
  }

  /** Returns such a case with a formula of one of some families, or of any if there are none. */
  static TestCase draw(long seed, long number, List<FormulaGenerator.Family> families) {
    Random random = new Random(new SplittableRandom(seed * SEED_STRIDE + number).nextLong());
    int threads = THREADS[random.nextInt(THREADS.length)];
    List<String> members = drawMembers(threads, random);
    List<String> options = new ArrayList<>();
    drawOptions(SolverOptions.TABLE, "", 1, random, options);
    if (threads > 1) {
      drawOptions(SharingOptions.TABLE, "sharing.", 1, random, options);
      for (String member : members) {
        drawOptions(SolverOptions.TABLE, member + ".", MEMBER_RARITY, random, options);
      }
    }
    RunSettings settings =
        RunSettings.defaults()
            .withThreads(threads)
            .withSeed(random.nextInt(1000))
            .withDeterministic(random.nextInt(threads == 1 ? 10 : 3) == 0)
            .withConflictLimit(random.nextInt(20) == 0 ? random.nextInt(60) : RunSettings.NO_LIMIT);
    if (threads > 1 && random.nextDouble() < OWNER_RETIRES) {
      settings = settings.withKinds(RetiringOwners.draw(settings.seed(), threads, random));
    }
    ProofFormat format = random.nextBoolean() ? ProofFormat.BINARY : ProofFormat.TEXT;
    return new TestCase(
        families.isEmpty()
            ? FormulaGenerator.draw(random)
            : FormulaGenerator.draw(families.get(random.nextInt(families.size())), random),
        members,
        options,
        settings,
        random.nextBoolean() ? null : format);
  }

  private static List<String> drawMembers(int threads, Random random) {
    List<String> names =
        new ArrayList<>(
            Configurations.builtInMembers().stream().map(MemberSettings::name).toList());
    Collections.shuffle(names, random);
    int most = Math.min(threads, names.size());
    return names.subList(0, random.nextInt(4) == 0 ? 1 + random.nextInt(most) : most);
  }

  private static void drawOptions(
      OptionTable table, String prefix, double rarity, Random random, List<String> options) {
    for (Option option : table.options()) {
      double probability =
          switch (option.type()) {
            case FLAG -> isSimulation(option) ? 1 : FLAG_DRAWN;
            case CHOICE, MODEL -> CHOICE_DRAWN;
            case INTEGER, REAL ->
                option.equals(SolverOptions.SIMPLIFY.effortFloor) ? 1 : NUMBER_DRAWN;
          };
      if (random.nextDouble() < rarity * probability) {
        options.add(prefix + option.name() + "=" + drawValue(option, random));
      }
    }
  }

  private static boolean isSimulation(Option option) {
    return option.equals(SolverOptions.REASONING.simulate);
  }

  private static String drawValue(Option option, Random random) {
    if (option.type() == Option.Type.FLAG) {
      return Boolean.toString(
          random.nextDouble() < (isSimulation(option) ? SIMULATION_ON : FLAG_ON));
    }
    String value = option.draw(random);
    if (option.equals(SolverOptions.SIMPLIFY.effortFloor)) {
      // Every round of every technique may spend it, so an even draw would take most of the time.
      return Integer.toString(
          Math.max(1, Integer.parseInt(value) >> random.nextInt(FLOOR_OCTAVES)));
    }
    return value;
  }
}
