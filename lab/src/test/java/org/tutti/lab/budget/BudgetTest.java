package org.tutti.lab.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * On extreme shapes, ticks must follow the work that is done, and every technique must stop at its
 * budget.
 */
class BudgetTest {
  private static final int WIDTH = 20_000;

  /** No single method may make more iterations than this for each tick of the run. */
  private static final int ITERATIONS_PER_TICK = 4;

  private static final long QUADRATIC = (long) WIDTH * WIDTH / 2;

  /** What the floors and rewards of all techniques add up to. */
  private static final long FIXED_TICKS = 60_000_000;

  private static final int TICKS_PER_WORD = 60;

  /** Adds the techniques that are off by default, and gives all of them several turns. */
  private static final List<String> EVERYTHING =
      List.of(
          "preprocess=false",
          "probe-interval=500",
          "eliminate-interval=500",
          "mode-interval=200",
          "rephase-interval=200",
          "failed-literals=true",
          "transitive=true",
          "mine-definitions=true",
          "arrange=true",
          "reorder=true",
          "reorder-interval=500");

  private static final Loops LOOPS = new Loops();

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theDefaultsKeepToTheirBudgets(Shape shape) throws ReflectiveOperationException {
    // Rewards may multiply this a hundredfold, which would hide other work.
    check(shape, /* proves= */ false, List.of("reason-ticks=200000"));
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void allTechniquesKeepToTheirBudgetsWithAProof(Shape shape) throws ReflectiveOperationException {
    check(shape, /* proves= */ true, EVERYTHING);
  }

  @SuppressWarnings("unchecked") // The counting copy's ShapeRun is another class than ours.
  private static void check(Shape shape, boolean proves, List<String> options)
      throws ReflectiveOperationException {
    Object run =
        LOOPS
            .loadClass(ShapeRun.class.getName())
            .getConstructors()[0]
            .newInstance(shape.name(), WIDTH, proves, options);
    Map<String, Long> counts = ((Supplier<Map<String, Long>>) run).get();
    Map<String, Long> iterations = Loops.take();
    long ticks = counts.get("ticks");

    assertThat(iterations.get("Search.loop")).as("a search was needed").isGreaterThan(1000);
    assertThat(iterations)
        .allSatisfy(
            (method, count) ->
                assertThat(count)
                    .as(method)
                    .isLessThan(Math.min(QUADRATIC, ITERATIONS_PER_TICK * ticks)));
    assertThat(ticks - counts.get("search_ticks"))
        .as("ticks beside the search")
        .isLessThan(FIXED_TICKS + (long) TICKS_PER_WORD * shape.formula(WIDTH).length());
  }
}
