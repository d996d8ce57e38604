package org.tutti.core.simplify.factoring;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.VariableHeap;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Bounded variable addition (Manthey, Heule, Biere 2012). Where the clauses (f, Q) exist for each
 * of some factors f and each of some quotients Q, a fresh variable x replaces them by (x, f) and
 * (-x, Q). Literals with the most clauses are tried first.
 */
public final class Factoring {
  /** Half an encoding factored helps little, so each clause saved extends the turn by this. */
  private static final int TICKS_PER_SAVED_CLAUSE = 500;

  /**
   * Thorough factoring exposes gates to sweeping, but slows the search of easy formulas. So it
   * waits for this many ticks of search, and then starts with more and earns more.
   */
  private static final long THOROUGH_AFTER = 10_000_000;

  /** A thorough turn gets the budget that this many ticks of search would have earned it. */
  private static final long THOROUGH_SEARCH = 50_000_000;

  /**
   * The first thorough turn counts this many instead, as the busiest literals cost the most and
   * often give nothing.
   */
  private static final long FIRST_THOROUGH_SEARCH = 450_000_000;

  private static final int THOROUGH_TICKS_PER_SAVED_CLAUSE = 2000;

  /** Past this much in one turn, a clause earns about what it costs the other simplifiers. */
  private static final long GENEROUS_EXTENSION = 30_000_000;

  static final int TICKS_PER_FURTHER_CLAUSE = 100;

  private final Variables variables;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Counters counters;
  private final Clock clock;
  private final Occurrences occurrences;
  private final Effort effort;
  private final FactorTable grid;
  private final boolean enabled;
  private final Backoff backoff = new Backoff();

  /** Holds literals where other heaps hold variables. */
  private final VariableHeap schedule = new VariableHeap();

  private final IntStack literals = new IntStack();
  private int scheduleCapacity;
  private long thoroughSearch = FIRST_THOROUGH_SEARCH;
  private boolean hasTriedAll;

  public Factoring(
      Context context, Assignment assignment, ClauseDatabase database, Occurrences occurrences) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    names = assignment.names();
    arena = database.arena();
    this.occurrences = occurrences;
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.factorEffort);
    grid =
        variables.register(
            new FactorTable(clock, arena, database.lists(), database.marks(), occurrences, effort));
    enabled = options.flag(SolverOptions.SIMPLIFY.factor);
  }

  /** Factors where that saves more clauses than elimination may add, or it would undo the work. */
  public void run(int eliminationBound) {
    if (!enabled || effort.isSkippedBy(backoff) || !occurrences.build()) {
      return;
    }
    for (int literal = 0; literal < variables.literalCount(); literal++) {
      if (variables.has(variable(literal), Variables.TO_FACTOR)) {
        reschedule(literal);
      }
    }
    boolean thorough = clock.searched() >= THOROUGH_AFTER;
    effort.start(thorough ? thoroughSearch : 0);
    thoroughSearch = thorough ? THOROUGH_SEARCH : thoroughSearch;
    int rate = thorough ? THOROUGH_TICKS_PER_SAVED_CLAUSE : TICKS_PER_SAVED_CLAUSE;
    long extended = 0;
    long before = counters.freshVariables;
    while (!schedule.isEmpty()
        && !effort.isSpent()
        && names.hasRoomForFresh()
        && occurrences.recycle(effort)) {
      int literal = schedule.pop();
      variables.clear(variable(literal), Variables.TO_FACTOR);
      long saving = grid.findBest(literal);
      if (saving > eliminationBound) {
        long generous = Math.min(saving * rate, GENEROUS_EXTENSION - extended);
        long extension = Math.max(generous, saving * TICKS_PER_FURTHER_CLAUSE);
        effort.extend(extension);
        extended += extension;
        replaceGrid();
      }
    }
    // The grids may all be among the literals that no turn has reached yet.
    hasTriedAll |= schedule.isEmpty();
    backoff.record(counters.freshVariables > before || !hasTriedAll);
    while (!schedule.isEmpty()) {
      variables.set(variable(schedule.pop()), Variables.TO_FACTOR);
    }
    if (scheduleCapacity > IntStack.KEPT_CAPACITY) {
      scheduleCapacity = 0;
      schedule.reserve(0);
    }
  }

  /** In the proof both kinds of clause are RAT on their first literal, the fresh one. */
  private void replaceGrid() {
    counters.freshVariables++;
    int fresh = names.addFresh();
    IntStack factors = grid.factors();
    for (int index = 0; index < factors.size(); index++) {
      literals.fill(1, positive(fresh));
      literals.push(factors.get(index));
      occurrences.add(literals);
    }
    IntStack cells = grid.cells();
    int quotients = cells.size() / factors.size();
    assert quotients > 1 && quotients * factors.size() == cells.size();
    for (int index = 0; index < quotients; index++) {
      addQuotient(cells.get(index * factors.size()), factors.get(0), negative(fresh));
    }
    for (int index = 0; index < cells.size(); index++) {
      int clause = cells.get(index);
      if (arena.isIrredundant(clause)) {
        occurrences.remove(clause);
        for (int position = 0; position < arena.size(clause); position++) {
          reschedule(arena.literal(clause, position));
        }
      }
    }
    reschedule(positive(fresh));
    reschedule(negative(fresh));
  }

  private void addQuotient(int clause, int factor, int replacement) {
    literals.fill(1, replacement);
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != factor) {
        literals.push(arena.literal(clause, index));
      }
    }
    occurrences.add(literals);
  }

  private void reschedule(int literal) {
    if (literal >= scheduleCapacity) {
      scheduleCapacity = variables.literalCount() + variables.literalCount() / 8 + 16;
      schedule.reserve(scheduleCapacity);
    }
    schedule.setScore(literal, occurrences.count(literal));
    if (occurrences.count(literal) > 1) {
      schedule.insert(literal);
    }
  }
}
