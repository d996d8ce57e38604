package org.tutti.core.retention;

import java.util.Arrays;
import org.tutti.core.Fixtures;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.retention.variants.Schemes;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;

/** Six variables, of which the first are central, and a scheme for their clauses. */
public abstract class RetentionCase {
  protected State state;
  protected Collector collector;
  protected Tiers tiers;
  protected Retention retention;
  protected LearnedClauses learned;

  public void start(String settings) {
    state = Fixtures.state(6, settings);
    CentralityView centrality = Fixtures.centrality(state, 0.9f, 0.5f, 0.1f);
    collector = new Collector(state.assignment(), state.database(), state.clock());
    collector.attach();
    tiers = new Tiers(state.options(), state.counters(), state.arena());
    retention = Schemes.create(state, collector, tiers, centrality, null);
    learned =
        state
            .variables()
            .register(
                new LearnedClauses(
                    state.context(),
                    state.database(),
                    state.trail(),
                    state.exporter(),
                    tiers,
                    retention));
  }

  public int learn(int lbd, int... literals) {
    return learned.add(Fixtures.literals(state, literals), lbd);
  }

  public void reduce(int rounds) {
    for (int round = 0; round < rounds; round++) {
      retention.run();
    }
  }

  public int[] survivors(int... clauses) {
    return Arrays.stream(clauses)
        .filter(clause -> !state.arena().has(clause, ClauseArena.GARBAGE))
        .toArray();
  }
}
