package org.tutti.reasoning.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.core.engine.Engine;
import org.tutti.core.engine.Host;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.link.Permits;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.reasoning.Settings;

class LocalSearchTaskTest {
  private static final long STEP = 100_000;

  private Counters counters;
  private final List<Message> received = new ArrayList<>();

  @Test
  void findsAModelOverSeveralTurnsAndStopsTheHost() {
    Formula formula = random(2000, 4, false);
    LocalSearchTask turns = turns(formula, "");

    long hostTicks = host(turns, 0, 1_000_000_000);

    assertThat(hostTicks).isLessThan(1_000_000_000);
    assertThat(Objects.requireNonNull(turns.model()).firstFalsifiedClause(formula)).isZero();
    assertThat(received).as("its records, turn by turn").hasSizeGreaterThan(1);
  }

  @Test
  void getsLittleTimeWhereItStaysFarFromAModel() {
    host(turns(random(1000, 8, false), ""), 0, 200_000_000);

    assertThat(counters.localTicks).isBetween(600_000L, 2_000_000L);
    assertThat(received).isEmpty();
  }

  @Test
  void losesItsBoostAtTheFloorOfAnUnsatisfiableFormula() {
    host(turns(random(100, 5, false), ""), 0, 200_000_000);

    assertThat(counters.localTicks).isBetween(600_000L, 10_000_000L);
    assertThat(received).isNotEmpty();
  }

  @Test
  void aMemberOfTheLocalKindGivesItMostOfTheThread() {
    host(turns(random(100, 5, false), "kind=local"), 0, 200_000);

    assertThat(counters.localTicks).isGreaterThanOrEqualTo(2_000_000);
  }

  @Test
  void goesOnFromTheHostsPhases() {
    LocalSearchTask turns = turns(random(3000, 5.5, true), "local-boost=0 local-effort=0.1");
    assertThat(host(turns, 0, 6_000_000)).as("no model so far").isEqualTo(6_000_000);
    assertThat(counters.localFlips).isPositive();

    turns.accept(new BestPhases(IntStream.rangeClosed(1, 3000).toArray()));
    host(turns, 6_000_000, 8_000_000);

    assertThat(counters.localAdoptions).isOne();
    assertThat(turns.model()).isNotNull();
  }

  private LocalSearchTask turns(Formula formula, String options) {
    Host host =
        new Engine(
                Settings.options(options), 1, Permits.alone(Permits.Turn.ONLY, false), Links.NONE)
            .host();
    counters = host.counters();
    host.peers().listen(received::add);
    return new LocalSearchTask(host, formula, 1);
  }

  /** Acts as a search that works until some time, and returns when it has ended. */
  private long host(LocalSearchTask turns, long from, long to) {
    long ticks = from;
    while (ticks < to && turns.model() == null) {
      ticks += STEP;
      counters.ticks += STEP;
      counters.conflicts++;
      if (turns.isDue()) {
        turns.run();
      }
    }
    return ticks;
  }

  /** Random 3-SAT. If a model is planted, it makes every variable true, and is well hidden. */
  private static Formula random(int variables, double ratio, boolean planted) {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    while (builder.build().clauses() < ratio * variables) {
      int signs = random.nextInt(8);
      int[] clause = random.ints(1, variables + 1).distinct().limit(3).toArray();
      for (int index = 0; index < 3; index++) {
        clause[index] *= (signs >> index & 1) == 0 ? 1 : -1;
      }
      if (!planted || Integer.bitCount(signs) % 2 == 0) {
        builder.addClause(clause);
      }
    }
    return builder.build();
  }
}
