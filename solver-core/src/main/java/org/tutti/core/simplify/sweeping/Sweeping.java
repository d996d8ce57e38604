package org.tutti.core.simplify.sweeping;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.Equivalences;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * SAT sweeping (Biere, Fazekas, Fleury, Froleyks 2024): looks for units and equivalences around
 * each variable in turn. An equivalence is applied at once and its surroundings are swept next, so
 * that a miter is zipped up from its inputs. The neighbourhoods grow with each complete pass.
 */
public final class Sweeping {
  private static final int FIRST_DEPTH = 2;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_DOUBLINGS = 5;
  private static final int VARIABLES_PER_SUCCESS = 1000;

  /** A productive sweep runs on: removing a share of the variables earns that share of this. */
  private static final long TICKS_FOR_ALL_VARIABLES = 40_000_000;

  private static final long MAX_TICKS_PER_SUCCESS = 12_000;

  /** A success earns at least this times the ticks of the search so far, over the variables. */
  private static final int SEARCHES_FOR_ALL_VARIABLES = 3;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Counters counters;
  private final Peers peers;
  private final Occurrences occurrences;
  private final Effort effort;
  private final Sweeper sweeper;
  private final ClauseBuilder builder;
  private final boolean enabled;
  private final boolean divides;
  private final int firstSize;
  private final Backoff backoff = new Backoff();
  private final Equivalences equivalences = new Equivalences();
  private final KeySorter sorter = new KeySorter();
  private final IntStack schedule = new IntStack();
  private final IntStack found = new IntStack();
  private final IntStack rewritten = new IntStack();
  private int passes = -1;

  public Sweeping(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      Peers peers,
      Occurrences occurrences) {
    Options options = context.options();
    counters = context.counters();
    variables = assignment.variables();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();
    this.peers = peers;
    this.occurrences = occurrences;
    effort = new Effort(options, context.clock(), SolverOptions.SIMPLIFY.sweepEffort);
    sweeper = new Sweeper(context, database, variables, effort);
    builder = new ClauseBuilder(trail, database.marks());
    enabled = options.flag(SolverOptions.SIMPLIFY.sweep);
    divides = options.flag(SolverOptions.TEAM.divideSweeping);
    firstSize = options.integer(SolverOptions.SIMPLIFY.sweepVariables);
  }

  public void run() {
    if (!enabled || effort.isSkippedBy(backoff) || !occurrences.build()) {
      return;
    }
    if (!schedule()) {
      passes++;
      variables.setAll(Variables.TO_SWEEP);
      schedule();
    }
    equivalences.reset(variables.literalCount());
    sweeper.reset();
    effort.start();
    long before = successes();
    int swept = 0;
    while (!schedule.isEmpty() && !effort.isSpent() && !clauses.isRefuted()) {
      int variable = schedule.pop();
      if (isCandidate(variable)) {
        sweep(variable);
        swept++;
      }
    }
    backoff.record(successes() - before > swept / VARIABLES_PER_SUCCESS);
    sorter.release();
    equivalences.release();
    IntStack.release(schedule);
  }

  /** Puts the variables with the fewest clauses on top, and returns whether there are any. */
  private boolean schedule() {
    sorter.clear();
    for (int variable = 0; variable < variables.count(); variable++) {
      if (isCandidate(variable) && divides && !peers.isOwnShare(variable, passes)) {
        counters.sweepsLeftToOthers++;
      } else if (isCandidate(variable)) {
        int count = occurrences.count(positive(variable)) + occurrences.count(negative(variable));
        sorter.add(count, variable);
      }
    }
    sorter.sort();
    schedule.clear();
    for (int index = sorter.size() - 1; index >= 0; index--) {
      schedule.push(sorter.item(index));
    }
    return !schedule.isEmpty();
  }

  private boolean isCandidate(int variable) {
    return variables.has(variable, Variables.TO_SWEEP)
        && occurrences.count(positive(variable)) > 0
        && occurrences.count(negative(variable)) > 0;
  }

  private void sweep(int variable) {
    variables.clear(variable, Variables.TO_SWEEP);
    long before = successes();
    found.clear();
    int depth = Math.min(MAX_DEPTH, FIRST_DEPTH + passes);
    sweeper.sweep(variable, depth, firstSize << Math.min(passes, MAX_DOUBLINGS), found);
    occurrences.propagate();
    for (int index = 0; index < found.size() && !clauses.isRefuted(); index += 2) {
      apply(found.get(index), found.get(index + 1));
      occurrences.propagate();
    }
    effort.extend(reward() * (successes() - before));
  }

  private long reward() {
    long least = Math.min(MAX_TICKS_PER_SUCCESS, TICKS_FOR_ALL_VARIABLES / variables.count());
    return Math.max(least, SEARCHES_FOR_ALL_VARIABLES * counters.searchTicks / variables.count());
  }

  /** The binary clauses stay out of the occurrence lists, where they would only be in the way. */
  private void apply(int firstLiteral, int secondLiteral) {
    assert !clauses.isAttached() && trail.level() == 0;
    clauses.storeBinary(not(firstLiteral), secondLiteral);
    clauses.storeBinary(firstLiteral, not(secondLiteral));
    int first = equivalences.find(firstLiteral);
    int second = equivalences.find(secondLiteral);
    if (variable(first) == variable(second)
        || trail.value(first) != 0
        || trail.value(second) != 0) {
      return;
    }
    counters.sweptEquivalences++;
    int lost = equivalences.join(first, second);
    int kept = equivalences.find(lost);
    rewrite(lost, kept);
    rewrite(not(lost), not(kept));
    variables.set(variable(kept), Variables.TO_SWEEP);
    schedule.push(variable(kept));
  }

  private void rewrite(int lost, int kept) {
    occurrences.collect(lost, rewritten);
    for (int index = 0; index < rewritten.size(); index++) {
      int clause = rewritten.get(index);
      builder.start();
      for (int position = 0; position < arena.size(clause); position++) {
        int literal = arena.literal(clause, position);
        builder.add(literal == lost ? kept : literal);
      }
      if (!builder.isSatisfied()) {
        occurrences.add(builder.literals());
      }
      occurrences.remove(clause);
    }
  }

  private long successes() {
    return counters.sweptUnits + counters.sweptEquivalences;
  }
}
