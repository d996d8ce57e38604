package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.BINARY_CONFLICT;
import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** Resolves a conflict back to the first unique implication point (UIP) of the current level. */
final class Resolver {
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Counters counters;
  private final LearnedClauses learned;
  private final Lemma lemma;
  private final IntStack strengthened = new IntStack();
  private final boolean strengthens;
  private boolean paused;

  Resolver(
      Context context, ClauseDatabase database, Trail trail, Lemma lemma, LearnedClauses learned) {
    counters = context.counters();
    arena = database.arena();
    clauses = database.clauses();
    this.trail = trail;
    this.lemma = lemma;
    this.learned = learned;
    strengthens = context.options().flag(SolverOptions.STRENGTHEN);
  }

  void pauseStrengthening(boolean pause) {
    paused = pause;
  }

  /**
   * Fills the lemma from a clause with at least two literals on the current level.
   *
   * @return {@link ClauseArena#NONE}, or instead an antecedent that a resolvent has strengthened,
   *     which is then false and is the conflict to go on with (Han, Somenzi 2009)
   */
  int resolve(int conflict) {
    assert lemma.literals().isEmpty();
    IntStack literals = lemma.literals();
    literals.push(0);

    int conflictSize = addClause(conflict);
    int position = trail.size();
    for (int steps = 0; ; steps++) {
      int pivot = trail.literal(--position);
      while (!lemma.has(pivot, Lemma.SEEN) || trail.levelOf(pivot) != trail.level()) {
        pivot = trail.literal(--position);
      }
      if (open(steps) == 1) {
        literals.set(0, not(pivot));
        return NONE;
      }
      int reason = trail.reasonOf(pivot);
      assert reason != Trail.NO_REASON : "the decision is the last UIP";
      if (Trail.isBinary(reason)) {
        add(Trail.otherLiteral(reason));
        continue;
      }
      int reasonSize = addClause(reason);
      int resolventSize = lemma.seen().size() - (steps + 1);
      if (resolventSize < reasonSize && reasonSize > 2 && strengthens && !paused) {
        boolean subsumes = steps == 0 && resolventSize < conflictSize;
        return strengthen(reason, pivot, subsumes ? conflict : NONE);
      }
    }
  }

  /** Adds a clause to the resolvent, and returns its number of literals above level 0. */
  private int addClause(int clause) {
    learned.onUse(clause);
    return lemma.addClause(trail, arena, clause);
  }

  /** Counts the resolvent's literals on the conflict level. The lemma holds its others. */
  private int open(int steps) {
    return lemma.seen().size() - steps - (lemma.literals().size() - 1);
  }

  private void add(int literal) {
    // A binary reason's other literal is on the level of the one that it implies.
    if (!lemma.has(literal, Lemma.SEEN)) {
      assert trail.levelOf(literal) == trail.level();
      lemma.see(literal);
    }
  }

  private int strengthen(int reason, int pivot, int subsumed) {
    counters.strengthenedOnTheFly++;
    strengthened.clear();
    for (int index = 0; index < arena.size(reason); index++) {
      int literal = arena.literal(reason, index);
      if (literal != pivot && trail.levelOf(literal) > 0) {
        strengthened.push(literal);
      }
    }
    Watching.putBestFirst(trail, strengthened);
    int clause = clauses.replace(reason, strengthened);
    if (subsumed != NONE && subsumed != BINARY_CONFLICT) {
      if (clause == NONE) {
        clauses.remove(subsumed);
      } else if (!arena.has(clause, GARBAGE)) {
        clauses.removeSubsumed(/* clause= */ subsumed, /* subsuming= */ clause);
      }
    }
    return clause != NONE ? clause : arena.binaryConflict(strengthened.get(0), strengthened.get(1));
  }
}
