package org.tutti.core.branching;

import static org.tutti.core.state.Literals.variable;

import java.util.function.IntSupplier;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableHeap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** Decides by the highest score. The heap holds every unassigned variable, and some others. */
public abstract class ScoreBrancher implements Brancher {
  /** Small enough that the first order only breaks ties. */
  private static final double FIRST_SCORE_STEP = 1e-15;

  /**
   * Glue bumps multiply, so a score could outrun the increment until rescaling made the increment
   * vanish. They stop at this multiple of it.
   */
  private static final double MAX_GLUE_LEAD = 1e3;

  protected final Trail trail;
  protected final Variables variables;
  protected final VariableHeap heap;
  protected final Counters counters;
  protected final GlueLevels glueLevels;

  protected ScoreBrancher(
      Counters counters, Variables variables, Trail trail, GlueLevels glueLevels) {
    this.glueLevels = glueLevels;
    this.counters = counters;
    this.trail = trail;
    this.variables = variables;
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
  public final void admit(int variable) {
    heap.insert(variable);
  }

  @Override
  public int best() {
    while (trail.isAssigned(heap.top())) {
      heap.pop();
    }
    return heap.top();
  }

  @Override
  public IntSupplier preview() {
    return new HeapPreview(heap, heap::score);
  }

  @Override
  public final double priority(int variable) {
    return heap.score(variable);
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    if (glueLevels.bumpsOnUnassign()) {
      bumpGlueVariables(literals, from, to);
    }
    for (int position = from; position < to; position++) {
      heap.insert(variable(literals[position]));
    }
  }

  /** Returns the size of a large reward for one conflict, on the scores' present scale. */
  public abstract double increment();

  public final void bumpGlueVariables(int[] literals, int from, int to) {
    double ceiling = MAX_GLUE_LEAD * increment();
    for (int position = from; position < to; position++) {
      int variable = variable(literals[position]);
      double share = glueLevels.share(variable);
      if (share > 0) {
        double score = heap.score(variable);
        heap.setScore(variable, Math.max(score, Math.min(ceiling, score + score * share)));
        counters.glueBumps++;
      }
    }
  }

  public final void raise(int variable, double gain) {
    heap.setScore(variable, heap.score(variable) + gain);
  }
}
