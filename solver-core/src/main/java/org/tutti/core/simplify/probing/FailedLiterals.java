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
import org.tutti.core.state.Literals;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/** Finds the literals that imply both a literal and its negation through binary clauses alone. */
public final class FailedLiterals {
  private static final int UNREACHED = -1;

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
  private final IntStack queue = new IntStack();
  private final IntStack parents = new IntStack();
  private int cursor;

  public FailedLiterals(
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
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.failedLiteralsEffort);
    enabled = options.flag(SolverOptions.SIMPLIFY.failedLiterals);
  }

  /** Skips the literals that an earlier probe has reached: if it did not fail, nor do they. */
  public void run() {
    if (!enabled || !watchMode.attach()) {
      return;
    }
    effort.start();
    int count = variables.literalCount();
    parents.fill(count, UNREACHED);
    for (int tried = 0; tried < count && !effort.isSpent(); tried++) {
      cursor = (cursor + 1) % count;
      int failed = parents.get(cursor) == UNREACHED ? probe(cursor) : Literals.NONE;
      while (failed != Literals.NONE) {
        counters.failedLiterals++;
        for (int index = 0; index < queue.size(); index++) {
          parents.set(queue.get(index), UNREACHED);
        }
        clauses.addUnit(not(failed));
        failed = watchMode.attach() ? probe(cursor) : Literals.NONE;
      }
      if (clauses.isRefuted()) {
        return;
      }
    }
  }

  /** Returns the failed literal furthest from the probe, or none. */
  private int probe(int probe) {
    assert clauses.isAttached() && trail.level() == 0;
    if (trail.value(probe) != 0) {
      return Literals.NONE;
    }
    marks.clear();
    queue.clear();
    reach(probe, probe);
    for (int next = 0; next < queue.size(); next++) {
      int literal = queue.get(next);
      int end = lists.end(not(literal));
      clock.tick(1 + lists.size(not(literal)) / 8);
      for (int position = lists.start(not(literal)); position < end; position++) {
        int implied = lists.tagAt(position);
        if (lists.clauseAt(position) != Watches.BINARY || trail.isTrue(implied)) {
          continue;
        }
        if (marks.contains(not(implied))) {
          return commonAncestor(literal, not(implied));
        }
        if (!marks.contains(implied)) {
          reach(implied, literal);
        }
      }
    }
    return Literals.NONE;
  }

  private void reach(int literal, int parent) {
    marks.add(literal);
    parents.set(literal, parent);
    queue.push(literal);
  }

  private int commonAncestor(int first, int second) {
    marks.clear();
    for (int literal = first; !marks.contains(literal); literal = parents.get(literal)) {
      marks.add(literal);
    }
    int ancestor = second;
    while (!marks.contains(ancestor)) {
      ancestor = parents.get(ancestor);
    }
    return ancestor;
  }
}
