package org.tutti.core.cleanup;

import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Renumbering;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** Renumbers the variables without the fixed and removed ones, so that tables stay dense. */
public final class Compactor {
  private static final int DROPPED_ONE_IN = 10;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Collector collector;
  private final Counters counters;

  /** Makes the one compactor of a state. */
  public Compactor(
      Counters counters,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Clauses clauses,
      Collector collector) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.clauses = clauses;
    this.counters = counters;
    this.collector = collector;
  }

  public boolean isWorthwhile() {
    return trail.fixedCount() > variables.count() / DROPPED_ONE_IN;
  }

  /** Needs the clauses detached and cleaned of every fixed literal. */
  public void compact() {
    assert !clauses.isAttached() && !collector.hasNewUnits();
    counters.compactions++;
    Renumbering renumbering = new Renumbering(trail, variables.count());
    collector.pack();
    int[] words = arena.words();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      for (int position = arena.start(clause); position < arena.end(clause); position++) {
        assert !variables.has(Literals.variable(words[position]), Variables.REMOVED);
        words[position] = renumbering.literal(words[position]);
      }
    }
    variables.renumber(renumbering);
    trail.truncate(0);
    clauses.forgetUnits(0);
    collector.forgetUnits();
  }
}
