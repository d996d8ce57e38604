package org.tutti.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.Fixtures;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.retention.variants.Schemes;
import org.tutti.core.search.variants.DecisionLearner;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;

class DecisionLearnerTest {
  private State state;
  private Retention retention;

  @ParameterizedTest
  @CsvSource({"temporary, LOCAL", "permanent, CORE"})
  void theDecisionsImplyTheAssertedLiteral(String kind, Tier tier) {
    assertFive("decision-clauses=" + kind, -4);

    ClauseArena arena = state.arena();
    int clause = arena.first();
    assertThat(IntStream.range(0, arena.size(clause)))
        .map(index -> state.names().external(arena.literal(clause, index)))
        .containsExactly(5, -3, -2, -1);
    assertThat(retention.tier(clause)).isEqualTo(tier);
  }

  @ParameterizedTest
  @CsvSource({"3, -4, 1", "2, -4, 0", "3, -3, 0"})
  void noneIsLearnedAboveTheLevelOrWhereTheLemmaSubsumesIt(int level, int other, int learned) {
    assertFive("decision-clauses=temporary decision-clause-level=" + level, other);

    assertThat(state.counters().decisionClauses).isEqualTo(learned);
  }

  /** Decides 1, 2 and 3, which implies 4, and asserts 5 by a binary lemma. */
  private void assertFive(String settings, int other) {
    state = Fixtures.state(5, settings);
    Collector collector = new Collector(state.assignment(), state.database(), state.clock());
    collector.attach();
    CentralityView centrality = Fixtures.centrality(state);
    Tiers tiers = new Tiers(state.options(), state.counters(), state.arena());
    retention = Schemes.create(state, collector, tiers, centrality, null);
    VariableMap names = state.names();
    Trail trail = state.trail();
    IntStream.of(1, 2, 3).map(names::internal).forEach(trail::decide);
    trail.assign(names.internal(4), 3, Trail.binaryReason(names.internal(-3)));
    trail.assign(names.internal(5), 3, Trail.binaryReason(names.internal(other)));

    new DecisionLearner(
            state.context(),
            state.trail(),
            state.database(),
            new LearnedClauses(
                state.context(),
                state.database(),
                state.trail(),
                state.exporter(),
                tiers,
                retention))
        .onAsserted(Fixtures.literals(state, 5, other));
  }
}
