package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Clock;

/**
 * Finds many cores in one pass over the assumptions, by propagation alone. It goes on past each one
 * that is false, where a search would end.
 */
public final class CoreHarvest {
  /** Cores may overlap, so their tracing ends after this many steps per literal on the trail. */
  private static final long STEPS_PER_LITERAL = 20;

  private final Clock clock;
  private final VariableMap names;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralMarks marks;
  private final Backtracker backtracker;
  private final Propagator propagator;

  /** The index of the assumption that each level, from 1, has decided. */
  private final IntStack decided = new IntStack();

  private final IntStack open = new IntStack();
  private final IntStack blamed = new IntStack();
  private long steps;

  public CoreHarvest(
      Assignment assignment,
      ClauseDatabase database,
      Clock clock,
      Backtracker backtracker,
      Propagator propagator) {
    names = assignment.names();
    trail = assignment.trail();
    arena = database.arena();
    marks = database.marks();
    this.clock = clock;
    this.backtracker = backtracker;
    this.propagator = propagator;
  }

  /** Returns cores of some DIMACS literals, each in their order. None of them may be absent. */
  public List<int[]> of(int[] assumptions) {
    List<int[]> cores = new ArrayList<>();
    backtracker.backtrack(0);
    decided.clear();
    steps = 0;
    for (int index = 0; index < assumptions.length && canGoOn(index); index++) {
      int literal = names.internal(assumptions[index]);
      if (literal == VariableMap.FALSE) {
        cores.add(new int[] {assumptions[index]});
      } else if (literal >= 0 && trail.isFalse(literal)) {
        cores.add(core(assumptions, index, not(literal)));
      } else if (literal >= 0 && !trail.isTrue(literal)) {
        decided.push(index);
        trail.decide(literal);
        if (propagator.propagate() != ClauseArena.NONE) {
          decided.pop();
          backtracker.backtrack(decided.size());
        }
      }
    }
    clock.tick(steps);
    return cores;
  }

  private boolean canGoOn(int index) {
    return steps <= STEPS_PER_LITERAL * (trail.size() + index) && !clock.isStopped();
  }

  private int[] core(int[] assumptions, int failed, int implied) {
    marks.clear();
    blamed.clear();
    blamed.push(failed);
    reach(implied);
    while (!open.isEmpty()) {
      int literal = open.pop();
      int reason = trail.reasonOf(literal);
      if (reason == Trail.NO_REASON) {
        blamed.push(decided.get(trail.levelOf(literal) - 1));
      } else if (Trail.isBinary(reason)) {
        reach(not(Trail.otherLiteral(reason)));
      } else {
        for (int index = 0; index < arena.size(reason); index++) {
          reach(not(arena.literal(reason, index)));
        }
      }
    }
    int[] core = Arrays.copyOf(blamed.items(), blamed.size());
    Arrays.sort(core);
    Arrays.setAll(core, place -> assumptions[core[place]]);
    return core;
  }

  private void reach(int literal) {
    steps++;
    if (trail.isTrue(literal) && trail.levelOf(literal) > 0 && !marks.contains(literal)) {
      marks.add(literal);
      open.push(literal);
    }
  }
}
