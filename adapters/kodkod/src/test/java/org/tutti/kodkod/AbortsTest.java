package org.tutti.kodkod;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import kodkod.ast.Relation;
import kodkod.engine.DProblemExecutorImpl;
import kodkod.engine.ExtendedSolver;
import kodkod.engine.config.AbstractReporter;
import kodkod.engine.config.ExtendedOptions;
import kodkod.engine.decomp.DProblem;
import kodkod.instance.Bounds;
import kodkod.instance.PardinusBounds;
import kodkod.instance.Universe;
import org.junit.jupiter.api.Test;

class AbortsTest {
  private final List<Object> reported = new CopyOnWriteArrayList<>();

  @Test
  void anInterruptedTaskOfTheHybridStrategyEndsInSilence() throws InterruptedException {
    DProblem<ExtendedSolver> task = task();
    Runnable work = task;
    Thread worker =
        new Thread(
            () -> {
              Thread.currentThread().interrupt();
              work.run();
            });
    worker.setUncaughtExceptionHandler((thread, thrown) -> reported.add(thrown));

    worker.start();
    worker.join();

    assertThat(reported).isEmpty();
    assertThat(task.getSolutions().getKey()).isNull();
  }

  private DProblem<ExtendedSolver> task() {
    ExtendedOptions options = new ExtendedOptions();
    options.setSolver(new TuttiFactory(1));
    options.setReporter(
        new AbstractReporter() {
          @Override
          public void warning(String warning) {
            reported.add(warning);
          }
        });
    Universe universe = new Universe("a", "b", "c");
    Relation first = Relation.unary("first");
    Relation second = Relation.unary("second");
    PardinusBounds partial = new PardinusBounds(universe);
    partial.bound(first, universe.factory().allOf(1));
    Bounds rest = new Bounds(universe);
    rest.bound(second, universe.factory().allOf(1));
    return new DProblem<>(
        new DProblemExecutorImpl<>(
            options.reporter(),
            first.one(),
            new PardinusBounds(partial, rest),
            new ExtendedSolver(options),
            new ExtendedSolver(options),
            1,
            true));
  }
}
