package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tutti.api.Problems.PIGEONS;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Every way to end a call that would never end, after which the solver must still answer. */
@Timeout(120)
class StoppingTest {
  private final CountDownLatch racing = new CountDownLatch(1);
  private volatile Runnable onceRacing = racing::countDown;
  private final Solver solver =
      Problems.endless(Solver.builder().threads(2).onProgress(Duration.ofMillis(1), this::hear));

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void aTimeLimit() {
    solver.setTimeLimit(Duration.ofMillis(50));
    Result result = solver.solve(PIGEONS);

    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThatExceptionOfType(StoppedException.class).isThrownBy(result::isSatisfiable);
    assertUsable();
  }

  @Test
  void aConflictLimitCountsForEachCallAnew() {
    solver.setConflictLimit(100);

    assertThat(solver.solve(PIGEONS).stopReason()).isEqualTo(StopReason.CONFLICT_LIMIT);
    long first = solver.statistics().conflicts();
    assertThatExceptionOfType(StoppedException.class)
        .isThrownBy(() -> solver.backbone(PIGEONS))
        .matches(stopped -> stopped.reason() == StopReason.CONFLICT_LIMIT);
    assertThat(first).isBetween(100L, solver.statistics().conflicts() - 100);
    assertUsable();
  }

  @Test
  void anInterruptWhichStaysSet() {
    onceRacing = Thread.currentThread()::interrupt;
    Result result = solver.solve(PIGEONS);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertUsable();
  }

  @Test
  void aStopFromAnotherThread() throws InterruptedException {
    CompletableFuture<Result> future = startRace();
    assertThatIllegalStateException()
        .isThrownBy(() -> solver.addClause(1))
        .withMessageContaining("busy");
    solver.stop();

    assertThat(future.join().stopReason()).isEqualTo(StopReason.STOPPED);
    assertUsable();
  }

  @Test
  void aCancelledFuture() throws InterruptedException {
    assertThat(startRace().cancel(false)).isTrue();
    assertUsable();
  }

  @Test
  void aListenerThatThrows() {
    RuntimeException failure = new ArithmeticException();
    onceRacing =
        () -> {
          throw failure;
        };

    assertThatThrownBy(() -> solver.solve(PIGEONS)).isSameAs(failure);
    assertUsable();
  }

  @Test
  void closingWhichEndsTheNamedDaemonThreads() throws InterruptedException {
    CompletableFuture<Result> future = startRace();
    assertThat(Problems.solverThreads()).hasSizeGreaterThan(1).allMatch(Thread::isDaemon);
    solver.close();

    assertThat(future.join().stopReason()).isEqualTo(StopReason.STOPPED);
    for (Thread thread : Problems.solverThreads()) {
      assertThat(thread.getName()).isEqualTo("tutti-async");
      thread.join();
    }
  }

  private void hear(Statistics statistics) {
    if (statistics.memberCount() == 2 && Problems.solverThreads().size() >= 2) {
      onceRacing.run();
    }
  }

  private CompletableFuture<Result> startRace() throws InterruptedException {
    CompletableFuture<Result> future = solver.solveAsync(PIGEONS);
    racing.await();
    return future;
  }

  private void assertUsable() {
    onceRacing = () -> {};
    solver.clearLimits();
    assertThat(solver.solve(-PIGEONS, 2).model().holds(2)).isTrue();
  }
}
