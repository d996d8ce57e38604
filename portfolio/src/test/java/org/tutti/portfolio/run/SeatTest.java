package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tutti.core.options.SolverOptions;

class SeatTest {
  @Test
  void theFirstMembersRunAndOneThreadRunsTheSingleOne() {
    assertThat(Seat.assign(Fixtures.named("a", "b", "c"), 2, 0))
        .extracting(Seat::name)
        .containsExactly("a", "b");
    assertThat(Seat.assign(Fixtures.named("a", "b"), 1, 0))
        .extracting(Seat::name)
        .containsExactly("single");
  }

  @Test
  void repeatsDifferInNameSeedPhaseAndOrder() {
    List<Seat> seats = Seat.assign(Fixtures.named("a", "a#2"), 5, 42);

    assertThat(seats).extracting(Seat::name).containsExactly("a", "a#2", "a#3", "a#2#2", "a#4");
    assertThat(seats).extracting(Seat::seed).doesNotHaveDuplicates().startsWith(42L);
    assertThat(seats)
        .extracting(seat -> seat.options().flag(SolverOptions.SHUFFLE))
        .containsExactly(false, false, true, true, true);
    boolean phase = SolverOptions.TABLE.defaults().flag(SolverOptions.INITIAL_PHASE);
    assertThat(seats)
        .extracting(seat -> seat.options().flag(SolverOptions.INITIAL_PHASE))
        .containsExactly(phase, phase, !phase, !phase, phase);
  }
}
