package org.tutti.core.retention;

import java.util.Arrays;
import org.tutti.core.Fixtures;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;

/** Six variables, of which the first are central, and a scheme for their clauses. */
abstract class RetentionCase {
  State state;
  Collector collector;
  Tiers tiers;
  Retention retention;
  LearnedClauses learned;

  void start(String settings) {
    state = Fixtures.state(6, settings);
    CentralityView centrality = Fixtures.centrality(state, 0.9f, 0.5f, 0.1f);
    collector =
        new Collector(
            state.clock(),
            state.variables(),
            state.trail(),
            state.arena(),
            state.lists(),
            state.watches(),
            state.clauses(),
            state.marks(),
            state.proof());
    collector.attach();
    tiers = new Tiers(state.options(), state.counters(), state.arena());
    retention = Retention.of(state, collector, tiers, centrality);
    learned =
        state
            .variables()
            .register(
                new LearnedClauses(
                    state.options(),
                    state.counters(),
                    state.trail(),
                    state.arena(),
                    state.clauses(),
                    state.offers(),
                    tiers,
                    retention,
                    centrality,
                    null));
  }

  int learn(int lbd, int... literals) {
    return learned.add(Fixtures.literals(state, literals), lbd);
  }

  void reduce(int rounds) {
    for (int round = 0; round < rounds; round++) {
      retention.run();
    }
  }

  int[] survivors(int... clauses) {
    return Arrays.stream(clauses)
        .filter(clause -> !state.arena().has(clause, ClauseArena.GARBAGE))
        .toArray();
  }
}
