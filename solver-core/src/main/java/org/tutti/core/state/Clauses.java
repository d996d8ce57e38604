package org.tutti.core.state;

import static org.tutti.core.state.ClauseArena.BORROWED;
import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.ClauseArena.LEARNED;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.work.Counters;

/**
 * Adds, changes and removes clauses, and keeps the proof and the watches in step.
 *
 * <p>While the clauses are <i>attached</i>, each is watched and the binary ones are not in the
 * arena. While they are <i>detached</i>, for simplification, all are in the arena and none is
 * watched. A removed clause leaves the proof only when it is collected, so that it can still
 * justify the steps in between.
 */
public final class Clauses {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Proof proof;
  private final Exporter exporter;
  private final Counters counters;
  private final int[] pair = new int[2];
  private boolean attached;
  private boolean refuted;
  private int announced;

  public Clauses(
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Watches watches,
      Proof proof,
      Exporter exporter,
      Counters counters) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.proof = proof;
    this.exporter = exporter;
    this.counters = counters;
  }

  public boolean isAttached() {
    return attached;
  }

  public void setAttached(boolean attached) {
    this.attached = attached;
  }

  /** Returns whether the empty clause has been derived. */
  public boolean isRefuted() {
    return refuted;
  }

  public void refute() {
    if (!refuted) {
      refuted = true;
      proof.add(pair, 0, 0);
    }
  }

  /** Fixes a literal that follows by unit propagation. The trail must be at level 0. */
  public void addUnit(int literal) {
    assert !variables.has(variable(literal), Variables.REMOVED);
    assert trail.level() == 0;
    if (trail.isFalse(literal)) {
      pair[0] = literal;
      proof.add(pair, 0, 1);
      refute();
    } else if (!trail.isTrue(literal)) {
      trail.assign(literal, 0, Trail.NO_REASON);
      announceUnits();
    }
  }

  /** Proves and shares the literals fixed since the last call, before their reasons can go. */
  public void announceUnits() {
    for (; announced < trail.fixedCount(); announced++) {
      if (!variables.has(variable(trail.literal(announced)), Variables.REMOVED)) {
        counters.units++;
        proof.add(trail.literals(), announced, 1);
        exporter.offer(trail.literals(), announced, 1, 1);
      }
    }
  }

  /** Follows {@link Trail#truncate}. */
  public void forgetUnits(int kept) {
    announced = Math.min(announced, kept);
  }

  /** Proves, shares and stores a binary clause. */
  public void addBinary(int first, int second) {
    pair[0] = first;
    pair[1] = second;
    proof.add(pair, 0, 2);
    storeBinary(first, second);
  }

  /** Shares and stores a binary clause that is in the proof already. */
  public void storeBinary(int first, int second) {
    pair[0] = first;
    pair[1] = second;
    exporter.offer(pair, 0, 2, 2);
    storeIrredundant(pair, 2);
  }

  /** Removes a binary clause while the clauses are attached. */
  public void removeBinary(int first, int second) {
    assert attached;
    watches.unwatchBinary(first, second);
    pair[0] = first;
    pair[1] = second;
    proof.delete(pair, 0, 2);
    flag(pair, 0, 2, Variables.TO_ELIMINATE);
  }

  /** Proves and stores an irredundant clause, and returns it as {@link #store} does. */
  public int add(IntStack literals) {
    if (literals.size() >= 2) {
      proof.add(literals);
    }
    return store(literals);
  }

  /**
   * Stores an irredundant clause that is in the proof already, or is empty or a unit.
   *
   * @return the clause, or {@link ClauseArena#NONE} if it is not in the arena
   */
  public int store(IntStack literals) {
    if (literals.size() >= 2) {
      return storeIrredundant(literals.items(), literals.size());
    }
    if (literals.isEmpty()) {
      refute();
    } else {
      addUnit(literals.get(0));
    }
    return ClauseArena.NONE;
  }

  /** Stores and watches a learned clause of three or more literals that is in the proof already. */
  public int storeLearned(IntStack literals, int lbd) {
    assert !namesRemoved(literals.items(), literals.size());
    assert attached && literals.size() > 2;
    int clause = arena.add(literals.items(), literals.size());
    arena.set(clause, LEARNED);
    arena.setLbd(clause, lbd);
    arena.setRecency(clause, ClauseArena.JUST_USED);
    watches.watch(clause);
    return clause;
  }

  /** Removes a clause. An irredundant one stops propagating at once: nothing may lean on it. */
  public void remove(int clause) {
    if (arena.isIrredundant(clause)) {
      flag(clause, Variables.TO_ELIMINATE);
      if (attached) {
        watches.unwatch(clause);
      }
    }
    arena.set(clause, GARBAGE);
  }

  /** Removes a clause that another subsumes. The other becomes irredundant if this one was. */
  public void removeSubsumed(int clause, int subsuming) {
    assert !arena.has(subsuming, GARBAGE);
    if (arena.isIrredundant(clause) && arena.has(subsuming, LEARNED)) {
      arena.clear(subsuming, LEARNED | ClauseArena.CORE);
      flag(subsuming, Variables.TO_SUBSUME | Variables.TO_FACTOR);
    }
    remove(clause);
  }

  /**
   * Replaces a clause by one that follows by unit propagation and is no longer. While attached, the
   * first two literals become the watches.
   *
   * @return the clause, or {@link ClauseArena#NONE} if it has left the arena
   */
  public int replace(int clause, IntStack literals) {
    assert literals.size() <= arena.size(clause);
    int size = literals.size();
    if (size < 2 || (size == 2 && attached)) {
      if (size == 2) {
        addBinary(literals.get(0), literals.get(1));
      } else {
        store(literals);
      }
      remove(clause);
      return ClauseArena.NONE;
    }
    proof.add(literals);
    deleteFromProof(clause);
    if (attached) {
      watches.unwatch(clause);
    }
    if (size == 2) {
      arena.clear(clause, LEARNED | ClauseArena.CORE);
    }
    if (arena.isIrredundant(clause)) {
      flag(clause, Variables.TO_ELIMINATE);
      flag(literals.items(), 0, size, Variables.TO_SUBSUME | Variables.TO_FACTOR);
    }
    arena.rewrite(clause, literals.items(), size);
    arena.clear(clause, BORROWED);
    arena.setLbd(clause, Math.min(arena.lbd(clause), size));
    if (attached) {
      watches.watch(clause);
    }
    return clause;
  }

  public void deleteFromProof(int clause) {
    if (arena.has(clause, BORROWED)) {
      proof.retire(arena.words(), arena.start(clause), arena.size(clause));
    } else {
      proof.delete(arena.words(), arena.start(clause), arena.size(clause));
    }
  }

  private int storeIrredundant(int[] literals, int size) {
    assert !namesRemoved(literals, size);
    flag(literals, 0, size, Variables.TO_SUBSUME | Variables.TO_FACTOR);
    if (attached && size == 2) {
      watches.watchBinary(literals[0], literals[1]);
      return ClauseArena.NONE;
    }
    int clause = arena.add(literals, size);
    if (attached) {
      watches.watch(clause);
    }
    return clause;
  }

  private boolean namesRemoved(int[] literals, int size) {
    boolean removed = false;
    for (int index = 0; index < size; index++) {
      removed |= variables.has(variable(literals[index]), Variables.REMOVED);
    }
    return removed;
  }

  private void flag(int clause, int flags) {
    flag(arena.words(), arena.start(clause), arena.size(clause), flags);
  }

  private void flag(int[] literals, int from, int size, int flags) {
    for (int position = from; position < from + size; position++) {
      variables.set(variable(literals[position]), flags);
    }
  }
}
