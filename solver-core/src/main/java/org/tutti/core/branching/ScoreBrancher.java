package org.tutti.core.branching;

import org.tutti.core.state.IntStack;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableHeap;
import org.tutti.core.state.Variables;

/** Decides by the highest score. The heap holds every unassigned variable, and some others. */
abstract class ScoreBrancher implements Brancher {
  /** Small enough that the first order only breaks ties. */
  private static final double FIRST_SCORE_STEP = 1e-15;

  final Trail trail;
  final Variables variables;
  final VariableHeap heap;

  ScoreBrancher(State state) {
    trail = state.trail();
    variables = state.variables();
    heap = variables.register(new VariableHeap());
  }

  @Override
  public final void arrange(IntStack ordered) {
    heap.clear();
    for (int index = ordered.size() - 1; index >= 0; index--) {
      heap.setScore(ordered.get(index), (index + 1) * FIRST_SCORE_STEP);
      heap.insert(ordered.get(index));
    }
  }

  @Override
  public void resume() {
    for (int variable = 0; variable < variables.count(); variable++) {
      if (!trail.isAssigned(variable)) {
        heap.insert(variable);
      }
    }
  }

  @Override
  public int best() {
    while (trail.isAssigned(heap.top())) {
      heap.pop();
    }
    return heap.top();
  }

  @Override
  public final double priority(int variable) {
    return heap.score(variable);
  }
}
