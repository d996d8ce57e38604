package org.tutti.core.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.State;

class EffortTest {
  private final State state = Fixtures.state(1, "effort-floor=1 sweep-effort=0.5");
  private final Effort effort =
      new Effort(state.options(), state.clock(), SolverOptions.SIMPLIFY.sweepEffort);

  @Test
  void aSkippedTurnLosesItsTicks() {
    Backoff backoff = new Backoff();
    backoff.record(false);

    state.counters().searchTicks += 1000;
    assertThat(effort.isSkippedBy(backoff)).isTrue();
    state.counters().searchTicks += 200;
    assertThat(effort.isSkippedBy(backoff)).isFalse();

    assertThat(effort.start()).isEqualTo(100);
    assertThat(effort.start()).as("a second pass").isEqualTo(100);
  }
}
