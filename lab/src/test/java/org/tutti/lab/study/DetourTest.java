package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.formats.formula.Formula;

class DetourTest {
  private static final Options PLAIN =
      SolverOptions.TABLE.defaults().with("preprocess", "false").with("lucky", "false");

  /** Takes the detour around the first conflict, with the given DIMACS decisions. */
  private static final class FirstConflict implements Observer {
    final List<Detour.Work> works = new ArrayList<>();
    final int[] decisions;
    State state;

    FirstConflict(int... decisions) {
      this.decisions = decisions;
    }

    @Override
    public void onStart(State started, IntFunction<Tier> tiers) {
      state = started;
    }

    @Override
    public void onConflict(int conflict) {
      PrimitiveIterator.OfInt next =
          IntStream.of(decisions).map(state.names()::internal).iterator();
      works.add(
          new Detour(state).around(conflict, () -> next.hasNext() ? next.next() : Literals.NONE));
    }
  }

  /**
   * 1, 2 and 3 are equal, and either value falsifies a clause. Without it, 4 implies 5; then 6
   * implies 7 and 8, which falsify the last clause.
   */
  @Test
  void countsTheWorkUpToTheNextConflict() {
    Formula formula =
        Formula.of(
            new int[][] {
              {-1, 2},
              {1, -2},
              {-1, 3},
              {1, -3},
              {-2, 3},
              {2, -3},
              {1, 2, 3},
              {-1, -2, -3},
              {-4, 5},
              {-5, -6, 7},
              {-5, -6, 8},
              {-6, -7, -8}
            });
    FirstConflict none = new FirstConflict();
    FirstConflict two = new FirstConflict(4, 5, 6);

    // This seed decides variable 1 first.
    long seed = 2;
    new OneShotSolver(formula, PLAIN, seed, Links.NONE, none).solve(1);
    new OneShotSolver(formula, PLAIN, seed, Links.NONE, two).solve(1);

    assertThat(none.works.get(0).decisions()).isZero();
    assertThat(two.works.get(0).decisions()).isEqualTo(2);
    assertThat(two.works.get(0).propagations() - none.works.get(0).propagations()).isEqualTo(3);
  }

  /** After each decision, the preview's first open literal is the next decision, ties aside. */
  @ParameterizedTest
  @ValueSource(strings = {"vsids-gb", "chrono", "lrb-hc", "papers/maple-chrono"})
  void thePreviewNamesTheDecisionsThatFollow(String member) throws IOException {
    class Guesser implements Observer {
      State state;
      Supplier<IntSupplier> preview;
      final IntArrayList guesses = new IntArrayList();
      long conflicts;
      int tried;
      int right;

      @Override
      public void onStart(State started, IntFunction<Tier> tiers) {
        state = started;
      }

      @Override
      public void onDecider(Supplier<IntSupplier> decisions) {
        preview = decisions;
      }

      @Override
      public void onDecision(int literal) {
        if (conflicts > 200 && conflicts == state.counters().conflicts) {
          tried++;
          int guess =
              guesses
                  .primitiveStream()
                  .filter(
                      next ->
                          Literals.variable(next) == Literals.variable(literal)
                              || state.trail().value(next) == 0)
                  .findFirst()
                  .orElse(Literals.NONE);
          right += guess == literal ? 1 : 0;
        }
        conflicts = state.counters().conflicts;
        guesses.clear();
        IntStream.generate(preview.get())
            .takeWhile(next -> next != Literals.NONE)
            .forEachOrdered(guesses::add);
      }
    }

    Guesser guesser = new Guesser();
    new OneShotSolver(StudyCase.FORMULA, StudyCase.options(member), 0, Links.NONE, guesser)
        .solve(StudyCase.CONFLICTS);

    assertThat(guesser.tried).isGreaterThan(100);
    assertThat(guesser.right).isGreaterThan(guesser.tried * 9 / 10);
  }
}
