package org.tutti.core.state;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;

/** Collects a clause without repeated literals and without those that are false at level 0. */
public final class ClauseBuilder {
  private final Trail trail;
  private final LiteralMarks marks;
  private final IntStack literals = new IntStack();
  private boolean satisfied;

  /** Borrows the shared marks from each {@link #start} to the last {@link #add}. */
  public ClauseBuilder(Trail trail, LiteralMarks marks) {
    this.trail = trail;
    this.marks = marks;
  }

  public void start() {
    marks.clear();
    literals.clear();
    satisfied = false;
  }

  public void add(int literal) {
    if (trail.isFixed(literal)) {
      satisfied |= trail.isTrue(literal);
    } else if (!marks.contains(literal)) {
      satisfied |= marks.contains(not(literal));
      marks.add(literal);
      literals.push(literal);
    }
  }

  /** Returns whether the clause is a tautology or true at level 0. */
  public boolean isSatisfied() {
    return satisfied;
  }

  public IntStack literals() {
    return literals;
  }
}
