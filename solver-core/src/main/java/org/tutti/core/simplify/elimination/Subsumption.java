package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Forward subsumption and self-subsuming resolution on the irredundant clauses.
 *
 * <p>Clauses are checked from short to long against those before them, each of which is listed
 * under its rarest literal alone (Zhang 2005), tagged with a signature of its variables. Only a
 * clause whose variables have all gained a clause since the last pass can subsume anything new.
 */
public final class Subsumption {
  private static final int MAX_SIZE = 1000;
  private static final int MAX_LIST = 1000;

  /** A turn gets this many further ticks per candidate, but fewer for those of a large formula. */
  private static final int TICKS_PER_CANDIDATE = 20;

  private static final int TICKS_PER_FURTHER_CANDIDATE = 5;
  private static final int TICKS_PER_SUCCESS = 50;
  private static final int CHECKS_PER_SUCCESS = 100;

  private final Variables variables;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Clock clock;
  private final Counters counters;
  private final WatchMode watchMode;
  private final Effort effort;
  private final boolean enabled;
  private final int largeClauses;
  private final Backoff backoff = new Backoff();
  private final KeySorter candidates = new KeySorter();
  private final IntStack counts = new IntStack();
  private final IntStack literals = new IntStack();
  private final IntStack strengthened = new IntStack();

  public Subsumption(
      Context context, ClauseDatabase database, Variables variables, WatchMode watchMode) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    arena = database.arena();
    lists = database.lists();
    clauses = database.clauses();
    marks = database.marks();
    this.variables = variables;
    this.watchMode = watchMode;
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.subsumeEffort);
    enabled = options.flag(SolverOptions.SIMPLIFY.subsume);
    largeClauses = options.integer(SolverOptions.SCALE.largeClauses);
  }

  public void run() {
    if (!enabled || effort.isSkippedBy(backoff) || !watchMode.detach()) {
      return;
    }
    schedule();
    effort.start();
    long further = Math.max(0, candidates.size() - largeClauses);
    effort.extend(
        TICKS_PER_CANDIDATE * (candidates.size() - further)
            + TICKS_PER_FURTHER_CANDIDATE * further);
    long before = successes();
    lists.clear();
    strengthened.clear();
    int checked = 0;
    while (checked < candidates.size() && !effort.isSpent() && !clauses.isRefuted()) {
      int clause = candidates.item(checked++);
      check(clause);
      if (arena.isIrredundant(clause) && touchedVariables(clause) == arena.size(clause)) {
        connect(clause);
      }
    }
    if (checked == candidates.size()) {
      resetFlags();
    }
    backoff.record(
        checked == candidates.size() || successes() - before > checked / CHECKS_PER_SUCCESS);
    candidates.release();
    IntStack.release(counts, strengthened);
  }

  private long successes() {
    return counters.subsumedClauses + counters.selfSubsumedClauses;
  }

  private void schedule() {
    candidates.clear();
    counts.fill(variables.literalCount(), 0);
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      int size = arena.size(clause);
      if (arena.isIrredundant(clause) && size <= MAX_SIZE && touchedVariables(clause) >= 2) {
        candidates.add(size, clause);
        for (int index = 0; index < size; index++) {
          counts.items()[arena.literal(clause, index)]++;
        }
      }
    }
    candidates.sort();
  }

  private void check(int clause) {
    marks.setTo(arena, clause);
    int signature = signature(clause);
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (checkList(clause, signature, literal) || checkList(clause, signature, not(literal))) {
        return;
      }
    }
  }

  /** Returns whether a clause in a literal's list has removed or changed the marked clause. */
  private boolean checkList(int clause, int signature, int literal) {
    long[] pool = lists.pool();
    int end = lists.end(literal);
    clock.tick(1 + lists.size(literal) / 8);
    for (int position = lists.start(literal); position < end; position++) {
      long entry = pool[position];
      if ((LiteralLists.tag(entry) & ~signature) == 0
          && apply(LiteralLists.clause(entry), clause)) {
        return true;
      }
    }
    return false;
  }

  private boolean apply(int shorter, int clause) {
    clock.tick(1);
    int removable = Literals.NONE;
    for (int index = 0; index < arena.size(shorter); index++) {
      int literal = arena.literal(shorter, index);
      if (!marks.contains(literal)) {
        if (removable != Literals.NONE || !marks.contains(not(literal))) {
          return false;
        }
        removable = not(literal);
      }
    }
    effort.extend(TICKS_PER_SUCCESS);
    if (removable == Literals.NONE) {
      counters.subsumedClauses++;
      clauses.remove(clause);
    } else {
      strengthen(clause, removable);
    }
    return true;
  }

  private void strengthen(int clause, int removable) {
    assert !clauses.isAttached() && arena.contains(clause, removable);
    counters.selfSubsumedClauses++;
    literals.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != removable) {
        literals.push(arena.literal(clause, index));
      }
    }
    clauses.replace(clause, literals);
    strengthened.pushAll(literals.items(), 0, literals.size());
  }

  private void connect(int clause) {
    int rarest = arena.literal(clause, 0);
    for (int index = 1; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (counts.get(literal) < counts.get(rarest)) {
        rarest = literal;
      }
    }
    if (lists.size(rarest) < MAX_LIST) {
      lists.push(rarest, LiteralLists.entry(signature(clause), clause));
    }
  }

  private int signature(int clause) {
    int signature = 0;
    for (int index = 0; index < arena.size(clause); index++) {
      signature |= 1 << (variable(arena.literal(clause, index)) % Integer.SIZE);
    }
    return signature;
  }

  private int touchedVariables(int clause) {
    int touched = 0;
    for (int index = 0; index < arena.size(clause); index++) {
      if (variables.has(variable(arena.literal(clause, index)), Variables.TO_SUBSUME)) {
        touched++;
      }
    }
    return touched;
  }

  private void resetFlags() {
    for (int variable = 0; variable < variables.count(); variable++) {
      variables.clear(variable, Variables.TO_SUBSUME);
    }
    for (int index = 0; index < strengthened.size(); index++) {
      variables.set(variable(strengthened.get(index)), Variables.TO_SUBSUME);
    }
  }
}
