package org.tutti.core.simplify.vivification;

import static org.tutti.core.state.ClauseArena.BINARY_CONFLICT;
import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.ClauseArena.LEARNED;
import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Propagator;
import org.tutti.core.search.Watching;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Exporter;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * Vivifies one clause (Piette, Hamadi, Saïs 2008): decides its literals false in turn, with the
 * clause itself left out, until something conflicts or one of them is true. Only the decisions that
 * led there are needed. They stay on the trail for the next clause to share.
 */
public final class ClauseVivifier {
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Exporter exporter;
  private final Clock clock;
  private final Counters counters;
  private final Propagator propagator;
  private final Tiers tiers;
  private final Lemma needed;
  private final KeySorter sorted = new KeySorter();
  private final IntStack shorter = new IntStack();
  private int conflict;
  private int implied;
  private boolean usedLearned;

  public ClauseVivifier(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      Exporter exporter,
      Propagator propagator,
      Tiers tiers) {
    counters = context.counters();
    clock = context.clock();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();
    marks = database.marks();
    this.exporter = exporter;
    this.propagator = propagator;
    this.tiers = tiers;
    needed = assignment.variables().register(new Lemma());
  }

  /** Decides in the order of the literals' ranks, and returns whether the clause has changed. */
  boolean vivify(int clause, IntStack ranks) {
    assert clauses.isAttached() && !trail.hasUnpropagated();
    clock.tick(1);
    arena.set(clause, ClauseArena.VIVIFIED);
    if (arena.has(clause, GARBAGE) || !sortLiterals(clause, ranks)) {
      return false;
    }
    assumeFalse(clause);
    if (isSubsumedByConflict(clause)) {
      return true;
    }
    collectNeeded(clause);
    if (shorter.size() < arena.size(clause)) {
      return shorten(clause);
    }
    if (conflict == NONE && implied == Literals.NONE) {
      return dropsLastLiteral(clause) && shorten(clause);
    }
    boolean superfluous =
        arena.has(clause, LEARNED) ? conflict == NONE && !tiers.isCore(clause) : !usedLearned;
    if (superfluous) {
      counters.vivifyRemoved++;
      clauses.remove(clause);
    }
    leaveConflict();
    return superfluous;
  }

  /** Also unassigns what the clause itself implies. Returns false if it is true at level 0. */
  private boolean sortLiterals(int clause, IntStack ranks) {
    sorted.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (!trail.isFixed(literal)) {
        sorted.add(ranks.get(literal), literal);
        if (trail.isTrue(literal) && trail.reasonOf(literal) == clause) {
          trail.backtrack(trail.levelOf(literal) - 1);
        }
      } else if (trail.isTrue(literal)) {
        return false;
      }
    }
    sorted.sort();
    return true;
  }

  private void assumeFalse(int clause) {
    conflict = NONE;
    implied = Literals.NONE;
    int level = 0;
    for (int index = 0; index < sorted.size() && conflict == NONE; index++) {
      int literal = sorted.item(index);
      if (level < trail.level() && trail.decision(level + 1) == not(literal)) {
        level++;
      } else if (!trail.isFalse(literal) || trail.levelOf(literal) > level) {
        trail.backtrack(level);
        if (trail.isTrue(literal)) {
          implied = literal;
          return;
        }
        trail.decide(not(literal));
        level++;
        conflict = propagator.propagateWithout(clause);
      }
    }
    trail.backtrack(level);
  }

  private boolean isSubsumedByConflict(int clause) {
    if (conflict == NONE || arena.has(conflict, GARBAGE)) {
      return false;
    }
    marks.setTo(arena, clause);
    if (marks.countIn(arena, conflict) < arena.size(conflict)) {
      return false;
    }
    counters.vivifyRemoved++;
    if (conflict != BINARY_CONFLICT && arena.has(clause, LEARNED)) {
      arena.setLbd(conflict, Math.min(arena.lbd(conflict), arena.lbd(clause)));
    }
    clauses.removeSubsumed(clause, conflict);
    leaveConflict();
    return true;
  }

  /** Fills {@link #shorter} with the true literal, if any, and the decisions that mattered. */
  private void collectNeeded(int clause) {
    usedLearned = conflict != NONE && arena.has(conflict, LEARNED);
    if (implied != Literals.NONE) {
      needed.see(implied);
    } else {
      needed.seeClause(trail, arena, conflict != NONE ? conflict : clause);
    }
    IntStack seen = needed.seen();
    for (int index = 0; index < seen.size(); index++) {
      int literal = positive(seen.get(index));
      int reason = trail.reasonOf(literal);
      usedLearned |= reason >= 0 && arena.has(reason, LEARNED);
      needed.seeReason(trail, arena, literal);
    }
    clock.tick(seen.size());
    shorter.clear();
    for (int index = 0; index < sorted.size(); index++) {
      int literal = sorted.item(index);
      if (literal == implied
          || (needed.has(literal, Lemma.SEEN) && trail.reasonOf(literal) == Trail.NO_REASON)) {
        shorter.push(literal);
      }
    }
    needed.clear();
  }

  /** With the others false, the clause implies its last literal. If that conflicts, it can go. */
  private boolean dropsLastLiteral(int clause) {
    int last = shorter.pop();
    trail.backtrack(trail.level() - 1);
    trail.decide(last);
    boolean fails = propagator.propagateWithout(clause) != NONE;
    trail.backtrack(trail.level() - 1);
    return fails;
  }

  private boolean shorten(int clause) {
    counters.vivifiedClauses++;
    leaveConflict();
    if (shorter.size() < 2) {
      trail.backtrack(0);
      clauses.replace(clause, shorter);
      propagator.propagate();
      return true;
    }
    Watching.putBestFirst(trail, shorter);
    if (trail.isFalse(shorter.get(1))) {
      trail.backtrack(trail.levelOf(shorter.get(1)) - 1);
    }
    if (clauses.replace(clause, shorter) != NONE) {
      arena.clear(clause, ClauseArena.SHARED);
      exporter.offer(clause, !arena.has(clause, LEARNED) || tiers.isCore(clause));
    }
    return true;
  }

  private void leaveConflict() {
    if (conflict != NONE) {
      trail.backtrack(trail.level() - 1);
    }
  }
}
