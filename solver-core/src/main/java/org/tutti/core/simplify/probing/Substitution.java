package org.tutti.core.simplify.probing;

import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Names;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/** Replaces the literals of each cycle of binary implications by the lowest of them. */
public final class Substitution {
  private static final int ROUNDS = 2;

  private final Variables variables;
  private final Names names;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Clock clock;
  private final Counters statistics;
  private final Root root;
  private final ExtensionStack extension;
  private final Components components;
  private final ClauseBuilder builder;
  private final boolean enabled;

  public Substitution(State state, Root root, ExtensionStack extension) {
    variables = state.variables();
    names = state.names();
    trail = state.trail();
    arena = state.arena();
    clauses = state.clauses();
    clock = state.clock();
    statistics = state.statistics();
    this.root = root;
    this.extension = extension;
    components = new Components(state);
    builder = new ClauseBuilder(state);
    enabled = state.options().flag(SolverOptions.SUBSTITUTE);
  }

  public void run() {
    for (int round = 0; enabled && round < ROUNDS; round++) {
      if (!root.attach() || !components.find() || isContradictory() || !root.detach()) {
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
        statistics.substitutedVariables++;
        extension.pushEquivalence(literal, representative);
        names.substitute(variable, representative);
        root.noteRemovedVariables();
      }
    }
  }
}
