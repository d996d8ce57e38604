package org.tutti.core.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedCentralityTest {
  private static final int DELAY = 30;
  private static final long EARLY = 5_000_000;
  private static final long LATE = 100_000_000_000L;

  private final Formula formula = Shapes.band(600, 1);

  @Test
  void stagesKeepToTheirAnnouncedWorkAndDoubleIt() {
    Refinement work = new Refinement(formula, Refinement.MAX_PAIRS, StopSignal.NEVER);
    int stages = 0;
    while (!work.isExact()) {
      long announced = work.stepsAfterNextStage();
      assertThat(announced).isGreaterThanOrEqualTo(2 * work.steps());
      work.runStage();
      assertThat(work.steps()).isLessThan(announced + announced / 4);
      stages++;
    }
    assertThat(stages).isBetween(6, 12);
  }

  @Test
  void refinesAsTheClockRunsAndEndsExact() {
    CentralitySource source = shared(false, StopSignal.NEVER).newSource();
    assertThat(source.estimate(100_000)).isNull();

    List<Centrality> estimates = new ArrayList<>();
    for (long ticks = 100_000; ticks < LATE; ticks += ticks / 4) {
      Centrality estimate = source.estimate(ticks);
      if (estimate != null && !estimates.contains(estimate)) {
        estimates.add(estimate);
      }
    }

    assertThat(estimates).hasSizeBetween(5, 11);
    assertThat(source.estimate(LATE).of(300)).isEqualTo(Shapes.exactCentrality(formula).of(300));
  }

  @Test
  void aSlowMemberGetsTheBestThatIsReady() {
    SharedCentrality shared = shared(false, StopSignal.NEVER);
    Centrality best = shared.newSource().estimate(LATE);

    assertThat(shared.newSource().estimate(0)).isNotNull().isSameAs(best);
  }

  @Test
  void inADeterministicRunEachGetsWhatItsOwnClockCallsFor() {
    SharedCentrality shared = shared(true, StopSignal.NEVER);
    CentralitySource slow = shared.newSource();
    Centrality early = shared.newSource().estimate(EARLY);
    Centrality late = shared.newSource().estimate(LATE);

    assertThat(slow.estimate(0)).isNull();
    assertThat(slow.estimate(EARLY)).isNotNull().isSameAs(early).isNotSameAs(late);
    assertThat(slow.estimate(LATE)).isSameAs(late);
  }

  @Test
  void othersGoOnWhileOneComputes() throws Exception {
    Gate gate = new Gate();
    SharedCentrality shared = shared(false, gate);
    FutureTask<Centrality> first = new FutureTask<>(() -> shared.newSource().estimate(LATE));
    new Thread(first).start();
    gate.reached.get();

    assertThat(shared.newSource().estimate(LATE)).isNull();
    gate.opened.complete(true);
    assertThat(first.get()).isNotNull();
  }

  @Test
  void inADeterministicRunOthersWaitForIt() throws Exception {
    Gate gate = new Gate();
    SharedCentrality shared = shared(true, gate);
    FutureTask<Centrality> first = new FutureTask<>(() -> shared.newSource().estimate(EARLY));
    FutureTask<Centrality> second = new FutureTask<>(() -> shared.newSource().estimate(EARLY));
    new Thread(first).start();
    gate.reached.get();
    Thread waiter = new Thread(second);
    waiter.start();
    while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    gate.opened.complete(true);

    assertThat(second.get()).isNotNull().isSameAs(first.get());
  }

  @Test
  void aStopOnlyPausesTheStage() {
    AtomicInteger checks = new AtomicInteger();
    CentralitySource source = shared(false, () -> checks.incrementAndGet() % 97 == 3).newSource();
    Centrality exact = shared(false, StopSignal.NEVER).newSource().estimate(LATE);

    assertThat(source.estimate(LATE)).isNull();
    assertThat(checks).hasValue(3);
    Centrality resumed = null;
    for (int call = 0; call < 1000; call++) {
      resumed = source.estimate(LATE);
    }

    assertThat(checks).hasValueGreaterThan(500);
    for (int variable = 1; variable <= formula.variables(); variable++) {
      assertThat(resumed.of(variable)).isEqualTo(exact.of(variable));
    }
  }

  @Test
  void runningOutOfMemoryCostsOnlyTheNextEstimate() {
    AtomicBoolean full = new AtomicBoolean();
    StopSignal allocating =
        () -> {
          if (full.get()) {
            throw new OutOfMemoryError();
          }
          return false;
        };
    CentralitySource source = shared(false, allocating).newSource();
    Centrality early = source.estimate(EARLY);
    full.set(true);

    assertThat(source.estimate(LATE)).isNotNull().isSameAs(early);
  }

  private SharedCentrality shared(boolean deterministic, StopSignal stop) {
    return new SharedCentrality(formula, DELAY, deterministic, stop);
  }

  /** Holds the computing thread in the middle of a stage. */
  private static final class Gate implements StopSignal {
    final CompletableFuture<Boolean> reached = new CompletableFuture<>();
    final CompletableFuture<Boolean> opened = new CompletableFuture<>();

    @Override
    public boolean stopRequested() {
      reached.complete(true);
      return !opened.join();
    }
  }
}
