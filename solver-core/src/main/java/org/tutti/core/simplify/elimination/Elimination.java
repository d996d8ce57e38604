package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.simplify.elimination.Definitions.Side;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableHeap;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Bounded variable elimination (Eén, Biere 2005): replaces a variable's clauses by their
 * resolvents, cheapest variable first, where that adds no more clauses than the bound. The bound
 * starts at 0 and doubles whenever nothing is left to do under it. Variables that the search relies
 * on come last, and go only if that adds no literals.
 */
public final class Elimination {
  private static final int ROUNDS = 2;
  private static final int TICKS_PER_CANDIDATE = 100;

  /** In the order of elimination, a variable of mean relevance counts as this many resolvents. */
  private static final int RELEVANCE_WEIGHT = 100;

  /** When a round takes place, which says what is known of the variables' {@link Relevance}. */
  public enum Occasion {
    BEFORE_SEARCH,
    IN_SEARCH,
    WITHOUT_SEARCH
  }

  private final Variables variables;
  private final VariableMap names;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;

  private final Clock clock;
  private final Counters counters;

  private final WatchMode watchMode;
  private final Occurrences occurrences;
  private final ExtensionStack extension;
  private final Subsumption subsumption;
  private final Resolvents resolvents;
  private final Relevance relevance;
  private final Effort effort;
  private final VariableHeap schedule;
  private final boolean enabled;
  private final boolean sparesRelevant;
  private final int maxBound;

  private int bound;

  public Elimination(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      WatchMode watchMode,
      Occurrences occurrences,
      ExtensionStack extension,
      Subsumption subsumption) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    names = assignment.names();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();

    this.watchMode = watchMode;
    this.occurrences = occurrences;
    this.extension = extension;
    this.subsumption = subsumption;
    resolvents = new Resolvents(context, database, variables, occurrences);
    relevance = new Relevance(clock, arena);
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.eliminateEffort);
    schedule = variables.register(new VariableHeap());
    enabled = options.flag(SolverOptions.SIMPLIFY.eliminate);
    sparesRelevant = options.flag(SolverOptions.SIMPLIFY.spareRelevant);
    maxBound = options.integer(SolverOptions.SIMPLIFY.eliminateBound);
  }

  /** Returns how many clauses an elimination may now add. */
  public int bound() {
    return bound;
  }

  /** Alternates subsumption and elimination. */
  public void run(Occasion occasion) {
    subsumption.run();
    if (enabled) {
      judgeRelevance(occasion);
      choose();
      relevance.clear();
    }
  }

  private void judgeRelevance(Occasion occasion) {
    if (sparesRelevant && occasion == Occasion.BEFORE_SEARCH) {
      relevance.assumeHigh();
    } else if (sparesRelevant && occasion == Occasion.IN_SEARCH) {
      relevance.measure(variables.count(), variables.count() - trail.size());
    }
  }

  private void choose() {
    long allowance = effort.start();
    for (int round = 1; round <= ROUNDS && occurrences.build(); round++) {
      long before = counters.eliminatedVariables;
      boolean complete = eliminateScheduled(allowance / ROUNDS);
      if (counters.eliminatedVariables > before) {
        subsumption.run();
      }
      if (complete && (round == ROUNDS || counters.eliminatedVariables == before)) {
        raiseBound();
        return;
      }
    }
  }

  private void raiseBound() {
    if (bound < maxBound) {
      bound = Math.min(maxBound, Math.max(1, 2 * bound));
      variables.setAll(Variables.TO_ELIMINATE);
    }
  }

  /** Returns whether every candidate was tried. */
  private boolean eliminateScheduled(long allowance) {
    long ticks = allowance;
    for (int variable = 0; variable < variables.count(); variable++) {
      if (variables.has(variable, Variables.TO_ELIMINATE) && reschedule(variable)) {
        ticks += TICKS_PER_CANDIDATE;
      }
    }
    effort.extend(ticks - effort.remaining());
    while (!schedule.isEmpty()
        && !effort.isSpent()
        && !clauses.isRefuted()
        && occurrences.recycle(effort)) {
      int variable = schedule.pop();
      variables.clear(variable, Variables.TO_ELIMINATE);
      if (isEliminable(variable) && resolvents.find(variable, bound)) {
        if (relevance.isHigh(variable) && resolvents.addLiterals()) {
          counters.sparedVariables++;
        } else {
          eliminate(variable);
        }
      }
    }
    boolean complete = schedule.isEmpty();
    schedule.clear();
    return complete;
  }

  private boolean isEliminable(int variable) {
    return !trail.isAssigned(variable)
        && !variables.has(variable, Variables.REMOVED | Variables.FROZEN);
  }

  private boolean reschedule(int variable) {
    if (!isEliminable(variable)) {
      return false;
    }
    double positiveCount = occurrences.count(positive(variable));
    double negativeCount = occurrences.count(negative(variable));
    double cost = positiveCount * negativeCount + positiveCount + negativeCount;
    schedule.setScore(variable, -(cost + RELEVANCE_WEIGHT * relevance.of(variable)));
    schedule.insert(variable);
    return true;
  }

  private void eliminate(int variable) {
    assert !clauses.isAttached() && !trail.isAssigned(variable);
    counters.eliminatedVariables++;
    resolvents.store();

    names.eliminate(variable);
    watchMode.noteRemovedVariables();
    remove(resolvents.positives);
    remove(resolvents.negatives);
    assert occurrences.count(positive(variable)) + occurrences.count(negative(variable)) == 0;
    occurrences.propagate();
  }

  private void remove(Side side) {
    for (int index = 0; index < side.clauses.size(); index++) {
      int clause = side.clauses.get(index);
      extension.pushClause(side.literal, clause);
      occurrences.remove(clause);
      clock.tick(arena.size(clause));
      for (int position = 0; position < arena.size(clause); position++) {
        reschedule(variable(arena.literal(clause, position)));
      }
    }
  }
}
