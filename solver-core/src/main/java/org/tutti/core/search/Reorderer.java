package org.tutti.core.search;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/**
 * Sends the search to the most constrained variables, as Kissat does. A clause's weight halves with
 * each literal, and a variable weighs its heavier literal's clauses and twice its lighter one's.
 */
public final class Reorderer implements Task {
  private final Counters counters;
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Modes modes;
  private final Backtracker backtracker;
  private final int interval;
  private long nextAt;

  /** Makes a task that is never due unless the options ask for it. */
  public Reorderer(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      Modes modes,
      Backtracker backtracker) {
    Options options = context.options();
    counters = context.counters();
    variables = assignment.variables();
    trail = assignment.trail();
    arena = database.arena();
    lists = database.lists();
    this.modes = modes;
    this.backtracker = backtracker;
    interval = options.integer(SolverOptions.DIVERSIONS.reorderInterval);
    nextAt = options.flag(SolverOptions.DIVERSIONS.reorder) ? interval : Long.MAX_VALUE;
  }

  @Override
  public String activity() {
    return "reordering";
  }

  @Override
  public boolean isDue() {
    return counters.conflicts >= nextAt;
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    float[] weights = weighLiterals();
    // Each variable's weight overwrites that of a literal which has been read.
    for (int variable = 0; variable < variables.count(); variable++) {
      float positive = weights[positive(variable)];
      float negative = weights[negative(variable)];
      weights[variable] = positive + negative + Math.min(positive, negative);
    }
    modes.brancher().reorder(weights);
    nextAt = counters.conflicts + interval * ++counters.reorderings;
  }

  private float[] weighLiterals() {
    float[] weights = new float[variables.literalCount()];
    for (int literal = 0; literal < weights.length; literal++) {
      counters.ticks++;
      for (int position = lists.start(literal); position < lists.end(literal); position++) {
        if (lists.clauseAt(position) == Watches.BINARY && !trail.isTrue(lists.tagAt(position))) {
          weights[literal]++;
        }
      }
    }
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        counters.ticks++;
        float weight = Math.scalb(1f, 2 - arena.size(clause));
        for (int index = 0; index < arena.size(clause); index++) {
          weights[arena.literal(clause, index)] += weight;
        }
      }
    }
    return weights;
  }
}
