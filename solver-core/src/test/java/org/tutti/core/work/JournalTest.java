package org.tutti.core.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JournalTest {
  private final Counters counters = new Counters();
  private final Journal journal = counters.journal;

  @Test
  void keepsTheTurnsThatGainSomething() {
    journal.setProfiled(true);
    counters.units = 5;
    counters.conflicts = 7;
    journal.begin();
    counters.ticks += 100;
    journal.endTurn("idle");
    counters.units += 2;
    journal.endTurn("useful");

    assertThat(journal.snapshot().turns())
        .containsExactly(new Journal.Turn("useful", 7, Map.of("units", 2L)));
    assertThat(journal.snapshot().nanoseconds()).containsOnlyKeys("idle", "useful");
  }

  @Test
  void keepsOnlyTheSizeUnlessProfiled() {
    journal.begin();
    counters.units++;
    journal.endTurn("useful");
    journal.note(new Journal.Size(3, 2, 1));

    Journal.Snapshot later = journal.snapshot().then(Journal.Snapshot.EMPTY);

    assertThat(later.size()).isEqualTo(new Journal.Size(3, 2, 1));
    assertThat(later.turns()).isEmpty();
    assertThat(later.nanoseconds()).isEmpty();
  }
}
