package org.tutti.core.simplify.probing;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;

/** The strongly connected components of the binary implications: Tarjan's, without recursion. */
final class Components {
  private static final int UNVISITED = 0;
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Variables variables;
  private final Trail trail;
  private final LiteralLists lists;
  private final Clock clock;
  private final IntStack representatives = new IntStack();
  private final IntStack lowLinks = new IntStack();
  private final IntStack unfinished = new IntStack();

  /** For each literal on the path: itself, its number, and the position of its next watch. */
  private final IntStack path = new IntStack();

  private int visits;
  private boolean foundCycle;

  Components(Clock clock, Variables variables, Trail trail, LiteralLists lists) {
    this.variables = variables;
    this.trail = trail;
    this.lists = lists;
    this.clock = clock;
  }

  /** Returns whether any literals are equivalent. Needs the clauses attached and propagated. */
  boolean find() {
    assert trail.level() == 0 && !trail.hasUnpropagated();
    representatives.fill(variables.literalCount(), 0);
    lowLinks.fill(variables.literalCount(), UNVISITED);
    visits = 0;
    foundCycle = false;
    for (int literal = 0; literal < variables.literalCount(); literal++) {
      if (trail.value(literal) != 0) {
        representatives.set(literal, literal);
      } else if (lowLinks.get(literal) == UNVISITED) {
        enter(literal);
        while (!path.isEmpty()) {
          advance();
        }
      }
      if (!clock.step()) {
        return false;
      }
    }
    return foundCycle;
  }

  /** Returns the lowest literal of a literal's component. */
  int representative(int literal) {
    return representatives.get(literal);
  }

  private void enter(int literal) {
    clock.tick(1 + lists.size(not(literal)) / 4);
    lowLinks.set(literal, ++visits);
    unfinished.push(literal);
    path.push(literal);
    path.push(visits);
    path.push(lists.start(not(literal)));
  }

  /**
   * Descends to the next unvisited successor of the path's last literal, or leaves that literal.
   */
  private void advance() {
    int top = path.size() - 3;
    int literal = path.get(top);
    int end = lists.end(not(literal));
    for (int position = path.get(top + 2); position < end; position++) {
      int implied = lists.tagAt(position);
      if (lists.clauseAt(position) != Watches.BINARY || trail.value(implied) != 0) {
        continue;
      }
      if (lowLinks.get(implied) == UNVISITED) {
        path.set(top + 2, position);
        enter(implied);
        return;
      }
      lowLinks.set(literal, Math.min(lowLinks.get(literal), lowLinks.get(implied)));
    }
    if (lowLinks.get(literal) == path.get(top + 1)) {
      finishComponent(literal);
    }
    path.truncate(top);
  }

  private void finishComponent(int entry) {
    int start = unfinished.size() - 1;
    int lowest = entry;
    for (; unfinished.get(start) != entry; start--) {
      lowest = Math.min(lowest, unfinished.get(start));
      foundCycle = true;
    }
    while (unfinished.size() > start) {
      int literal = unfinished.pop();
      representatives.set(literal, lowest);
      lowLinks.set(literal, FINISHED);
    }
  }
}
