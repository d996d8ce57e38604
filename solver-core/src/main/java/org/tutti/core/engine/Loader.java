package org.tutti.core.engine;

import org.tutti.core.formula.Formula;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Clock;
import org.tutti.core.state.Names;
import org.tutti.core.state.State;

/** Copies a formula into an empty solver, whose clauses stay detached. */
final class Loader {
  private final Names names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Clock clock;
  private final ClauseBuilder builder;
  private final boolean borrows;

  Loader(State state) {
    names = state.names();
    arena = state.arena();
    clauses = state.clauses();
    clock = state.clock();
    builder = new ClauseBuilder(state);
    borrows = state.proof().isShared();
  }

  void load(Formula formula) {
    names.adopt(formula);
    arena.reserve(formula.clauses(), formula.length() - formula.clauses());
    int position = 0;
    while (position < formula.length() && !clauses.isRefuted() && clock.step()) {
      position = loadClause(formula, position);
    }
  }

  private int loadClause(Formula formula, int start) {
    builder.start();
    int end = start;
    for (; formula.at(end) != 0; end++) {
      builder.add(names.internal(formula.at(end)));
    }
    if (builder.isSatisfied()) {
      return end + 1;
    }
    if (builder.literals().size() < end - start) {
      clauses.add(builder.literals());
    } else {
      int clause = clauses.store(builder.literals());
      if (borrows && clause != ClauseArena.NONE) {
        arena.set(clause, ClauseArena.BORROWED);
      }
    }
    return end + 1;
  }
}
