package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.StopSignal;

/** A study does not change the search. */
class NeutralityTest {
  /** Everything that a solver shows without an observer. */
  private record Trace(Map<String, Long> counters, List<String> events) {}

  /** Notes the clock after each conflict, and each learned clause with its order of literals. */
  private record Tap(List<String> events, @Nullable ClauseExchange imports)
      implements ClauseExchange {
    @Override
    public int lbdLimit() {
      return Integer.MAX_VALUE;
    }

    @Override
    public boolean offer(int[] literals, int size, int lbd) {
      return events.add(Arrays.toString(Arrays.copyOf(literals, size)));
    }

    @Override
    public boolean advance(long ticks) {
      events.add(Long.toString(ticks));
      return imports == null || imports.advance(ticks);
    }

    @Override
    public void poll(Receiver receiver) {
      if (imports != null) {
        imports.poll(receiver);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vsids-gb",
        "lrb-hc",
        "predictor",
        "papers/maple-chrono-gb",
        "papers/online-ru-tier2"
      })
  void everyRunOfEveryStudyIsTheSameUnobserved(String member) throws IOException {
    for (Study study : Studies.ALL) {
      Plan plan = new Plan(study, List.of(), List.of(), 7, StudyCase.CONFLICTS, 30);
      StudiedFormula subject = new StudiedFormula(StudyCase.FORMULA, plan, StopSignal.NEVER);
      for (StudyVariant variant : study.variants(StudyCase.options(member))) {
        Recorder recorder = study.newRecorder(subject, variant);
        Trace observed = trace(subject, variant, recorder.exchange(), recorder);
        Trace alone = trace(subject, variant, study.newRecorder(subject, variant).exchange(), null);

        assertThat(alone.counters()).containsEntry("conflicts", (long) StudyCase.CONFLICTS);
        assertThat(observed.counters()).as(variant.name()).isEqualTo(alone.counters());
        assertThat(observed.events()).as(variant.name()).isEqualTo(alone.events());
      }
    }
  }

  private static Trace trace(
      StudiedFormula subject,
      StudyVariant variant,
      @Nullable ClauseExchange imports,
      @Nullable Recorder observer) {
    Tap tap = new Tap(new ArrayList<>(), imports);
    StudiedFormula.Ending ending =
        subject.solve(variant.options(), subject.plan().seed(), tap, observer);
    return new Trace(ending.counters(), tap.events());
  }
}
