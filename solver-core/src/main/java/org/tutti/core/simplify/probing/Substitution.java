package org.tutti.core.simplify.probing;

import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/** Replaces the literals of each cycle of binary implications by the lowest of them. */
public final class Substitution {
  private static final int ROUNDS = 2;

  private final Variables variables;
  private final VariableMap names;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;

  private final Clock clock;
  private final Counters counters;
  private final WatchMode watchMode;
  private final ExtensionStack extension;
  private final Components components;
  private final ClauseBuilder builder;
  private final boolean enabled;

  public Substitution(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      WatchMode watchMode,
      ExtensionStack extension) {
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    names = assignment.names();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();

    this.watchMode = watchMode;
    this.extension = extension;
    components = new Components(clock, variables, trail, database.lists());
    builder = new ClauseBuilder(trail, database.marks());
    enabled = context.options().flag(SolverOptions.SIMPLIFY.substitute);
  }

  public void run() {
    for (int round = 0; enabled && round < ROUNDS; round++) {
      if (!watchMode.attach() || !components.find() || isContradictory() || !watchMode.detach()) {
        return;
      }
      if (rewriteClauses()) {
        removeVariables();
      }
    }
  }

  private boolean isContradictory() {
    for (int variable = 0; variable < variables.count(); variable++) {
      int literal = positive(variable);
      if (components.representative(literal) == components.representative(not(literal))) {
        clauses.addUnit(literal);
        clauses.refute();
        return true;
      }
    }
    return false;
  }

  /** Binary clauses justify the rewriting, so they go last, and only if all else is done. */
  private boolean rewriteClauses() {
    assert !clauses.isAttached();
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit; clause = arena.next(clause)) {
      if (!clock.step() || clauses.isRefuted()) {
        return false;
      }
      if (arena.size(clause) > 2 && rewrite(clause)) {
        if (builder.isSatisfied()) {
          clauses.remove(clause);
        } else {
          clauses.replace(clause, builder.literals());
        }
      }
    }
    for (int clause = arena.first(); clause < limit; clause = arena.next(clause)) {
      if (arena.size(clause) == 2 && rewrite(clause)) {
        if (!builder.isSatisfied()) {
          clauses.add(builder.literals());
        }
        clauses.remove(clause);
      }
    }
    return !clauses.isRefuted();
  }

  /** Builds a live clause over the representatives, unless it is over them already. */
  private boolean rewrite(int clause) {
    if (arena.has(clause, GARBAGE)) {
      return false;
    }
    int size = arena.size(clause);
    boolean changes = false;
    for (int index = 0; index < size && !changes; index++) {
      int literal = arena.literal(clause, index);
      changes = components.representative(literal) != literal;
    }
    if (changes) {
      builder.start();
      for (int index = 0; index < size; index++) {
        builder.add(components.representative(arena.literal(clause, index)));
      }
    }
    return changes;
  }

  private void removeVariables() {
    for (int variable = 0; variable < variables.count(); variable++) {
      int literal = positive(variable);
      int representative = components.representative(literal);
      if (representative != literal) {
        assert !trail.isAssigned(variable);
        counters.substitutedVariables++;
        extension.pushEquivalence(literal, representative);
        names.substitute(variable, representative);
        watchMode.noteRemovedVariables();
      }
    }
  }
}
