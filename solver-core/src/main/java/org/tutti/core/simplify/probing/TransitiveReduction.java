package org.tutti.core.simplify.probing;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/** Removes a binary clause when a longer chain of binary clauses makes the same implication. */
public final class TransitiveReduction {
  private final Variables variables;
  private final Trail trail;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Clock clock;
  private final Counters counters;
  private final WatchMode watchMode;
  private final Effort effort;
  private final boolean enabled;
  private final IntStack successors = new IntStack();
  private final IntStack queue = new IntStack();
  private int cursor;

  public TransitiveReduction(
      Context context, Assignment assignment, ClauseDatabase database, WatchMode watchMode) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    lists = database.lists();
    clauses = database.clauses();
    marks = database.marks();
    this.watchMode = watchMode;
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.transitiveEffort);
    enabled = options.flag(SolverOptions.SIMPLIFY.transitive);
  }

  public void run() {
    if (!enabled || !watchMode.attach()) {
      return;
    }
    effort.start();
    int count = variables.literalCount();
    for (int tried = 0; tried < count && !effort.isSpent(); tried++) {
      cursor = (cursor + 1) % count;
      if (trail.value(cursor) == 0) {
        reduce(cursor);
      }
    }
  }

  /**
   * Explores from each successor in turn, forward and then backward. One that an earlier one has
   * reached is transitive. One search serves all of a literal's clauses that way.
   */
  private void reduce(int source) {
    for (int direction = 0; direction < 2; direction++) {
      successors.clear();
      marks.clear();
      expand(source, successors);
      marks.clear();
      marks.add(source);
      marks.add(not(source));
      int count = successors.size();
      for (int index = 0; index < count && count > 1; index++) {
        int successor = successors.get(direction == 0 ? index : count - 1 - index);
        if (marks.contains(successor)) {
          counters.transitiveBinaries++;
          clauses.removeBinary(not(source), successor);
        } else {
          explore(successor);
        }
      }
    }
  }

  private void explore(int start) {
    marks.add(start);
    queue.clear();
    queue.push(start);
    while (!queue.isEmpty() && !effort.isSpent()) {
      expand(queue.pop(), queue);
    }
  }

  /** Marks and appends the unassigned literals that a literal implies, and that are not marked. */
  private void expand(int literal, IntStack reached) {
    int end = lists.end(not(literal));
    clock.tick(1 + lists.size(not(literal)) / 8);
    for (int position = lists.start(not(literal)); position < end; position++) {
      int implied = lists.tagAt(position);
      if (lists.clauseAt(position) == Watches.BINARY
          && trail.value(implied) == 0
          && !marks.contains(implied)) {
        marks.add(implied);
        reached.push(implied);
      }
    }
  }
}
