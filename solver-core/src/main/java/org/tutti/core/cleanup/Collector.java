package org.tutti.core.cleanup;

import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.ClauseArena.LEARNED;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Journal;

/**
 * Moves the live clauses together, and switches them between attached and detached.
 *
 * <p>After {@link #attach} the irredundant clauses come first, so that the frequent collections
 * during the search only move the learned ones. The passes over all clauses give up when the clock
 * stops. They then leave a sound formula that is good for nothing but being dropped or exported.
 */
public final class Collector {
  private static final int TOLERATED_FOOTPRINT_FACTOR = 8;
  private static final int TOLERATED_FOOTPRINT = 1 << 16;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Watches watches;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Proof proof;
  private final Clock clock;
  private final IntStack buffer = new IntStack();
  private int firstLearned;
  private int irredundantCount;
  private int learnedCount;
  private int cleanedUnits;
  private int generation;
  private boolean hasRemovedVariables;
  private boolean fragmented;

  /** Makes the one collector of a state. */
  public Collector(Assignment assignment, ClauseDatabase database, Clock clock) {
    variables = assignment.variables();
    trail = assignment.trail();
    arena = database.arena();
    lists = database.lists();
    watches = database.watches();
    clauses = database.clauses();
    marks = database.marks();
    proof = database.proof();
    this.clock = clock;
    firstLearned = arena.first();
  }

  /** Returns a name below which no clause is learned, while the clauses are attached. */
  public int firstLearned() {
    return firstLearned;
  }

  /** Returns the number of irredundant clauses, binary ones included, at the last attach. */
  public int irredundantCount() {
    return irredundantCount;
  }

  /** Returns what was left of the formula at the last collection. */
  public Journal.Size size() {
    return new Journal.Size(variables.count() - trail.fixedCount(), irredundantCount, learnedCount);
  }

  /** Returns a number that changes whenever clauses move. */
  public int generation() {
    return generation;
  }

  /** Returns whether the watch lists have so many gaps that they should be laid out anew. */
  public boolean isFragmented() {
    return fragmented;
  }

  /** Returns whether literals were fixed since the clauses were last cleaned of them. */
  public boolean hasNewUnits() {
    return cleanedUnits < trail.fixedCount();
  }

  /** Says that learned clauses may name removed variables. */
  public void noteRemovedVariables() {
    hasRemovedVariables = true;
  }

  /** Returns whether a clause is the reason of a literal above level 0. */
  public boolean isReason(int clause) {
    return impliedBy(clause) != Literals.NONE;
  }

  /** Frees the learned garbage, at any level. A reason stays until it no longer is one. */
  public void collectLearned() {
    assert clauses.isAttached();
    learnedCount = 0;

    long visited = unwatchLearned();
    long watchCount = 2L * irredundantCount;
    int free = firstLearned;
    int clause = firstLearned;
    // Tags cost no ticks, or observing a search would change it.
    int words = arena.limit() - firstLearned;
    while (clause < arena.limit()) {
      words -= arena.tagWords();
      int next = arena.next(clause);
      int implied = impliedBy(clause);
      if (implied == Literals.NONE && arena.has(clause, GARBAGE)) {
        clauses.deleteFromProof(clause);
      } else {
        if (implied != Literals.NONE) {
          trail.setReason(implied, free);
        }
        int moved = free;
        free = arena.move(clause, moved);
        watches.watch(moved);
        watchCount += 2;
        learnedCount++;
      }
      clause = next;
    }
    clock.tick(visited / 8 + words / 8);
    arena.truncate(free);
    generation++;
    fragmented = lists.footprint() > TOLERATED_FOOTPRINT_FACTOR * watchCount + TOLERATED_FOOTPRINT;
  }

  /** Moves the binary clauses into the arena, each once, and cleans all. Needs level 0. */
  public void detach() {
    assert trail.level() == 0;
    if (clauses.isAttached()) {
      clauses.setAttached(false);
      for (int literal = 0; literal < variables.literalCount(); literal++) {
        extractBinaries(literal);
      }
    }
    clean();
  }

  /** Frees all garbage and watches every clause anew. The caller then propagates. */
  public void attach() {
    detach();
    if (clauses.isRefuted() || clock.isStopped()) {
      return;
    }
    lists.clear();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (!arena.has(clause, GARBAGE)) {
        lists.expect(arena.literal(clause, 0));
        lists.expect(arena.literal(clause, 1));
      }
    }
    lists.layOut();
    if (clock.step()) {
      sweepArena();
      watchLongClauses();
    }
  }

  /** Leaves only the learned clauses of three or more literals, detached. Needs level 0. */
  public void dropIrredundant() {
    assert trail.level() == 0;
    clauses.setAttached(false);
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        arena.set(clause, GARBAGE);
      }
    }
    pack();
  }

  /** Frees all garbage, and leaves the clauses detached. */
  public void pack() {
    assert !clauses.isAttached();
    int free = arena.first();
    int clause = free;
    while (clause < arena.limit()) {
      int next = arena.next(clause);
      clock.tick(1);
      if (arena.has(clause, GARBAGE)) {
        clauses.deleteFromProof(clause);
      } else {
        free = arena.move(clause, free);
      }
      clause = next;
    }
    arena.truncate(free);
    generation++;
  }

  /** Follows a compaction, which empties the trail. */
  void forgetUnits() {
    cleanedUnits = 0;
  }

  /** Visits only the lists that watch a learned clause, and returns their total length. */
  private long unwatchLearned() {
    long visited = 0;
    marks.clear();
    for (int clause = firstLearned; clause < arena.limit(); clause = arena.next(clause)) {
      for (int index = 0; index < 2; index++) {
        int literal = arena.literal(clause, index);
        if (!marks.contains(literal)) {
          marks.add(literal);
          visited += lists.size(literal);
          watches.dropFrom(literal, firstLearned);
        }
      }
    }
    return visited;
  }

  private int impliedBy(int clause) {
    for (int index = 0; index < 2; index++) {
      int literal = arena.literal(clause, index);
      if (trail.isTrue(literal) && trail.reasonOf(literal) == clause) {
        return trail.levelOf(literal) > 0 ? literal : Literals.NONE;
      }
    }
    return Literals.NONE;
  }

  private void extractBinaries(int literal) {
    marks.clear();
    int end = lists.end(literal);
    clock.tick(1 + lists.size(literal) / 4);
    for (int position = lists.start(literal); position < end; position++) {
      int other = lists.tagAt(position);
      if (lists.clauseAt(position) == Watches.BINARY && literal < other) {
        buffer.clear();
        buffer.push(literal);
        buffer.push(other);
        if (marks.contains(other)) {
          proof.delete(buffer.items(), 0, 2);
        } else {
          marks.add(other);
          arena.add(buffer.items(), 2);
        }
      }
    }
  }

  private void clean() {
    if (!hasNewUnits() && !hasRemovedVariables) {
      return;
    }
    int units = trail.size();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (!clock.step() || clauses.isRefuted()) {
        return;
      }
      if (!arena.has(clause, GARBAGE)) {
        clean(clause);
      }
    }
    boolean foundUnits = units < trail.size();
    if (hasRemovedVariables) {
      parkRemovedVariables();
    }
    cleanedUnits = foundUnits ? units : trail.size();
  }

  private void clean(int clause) {
    int[] words = arena.words();
    int end = arena.end(clause);
    buffer.clear();
    for (int position = arena.start(clause); position < end; position++) {
      int literal = words[position];
      if (trail.isTrue(literal) || variables.has(variable(literal), Variables.REMOVED)) {
        assert trail.isTrue(literal) || arena.has(clause, LEARNED);
        clauses.remove(clause);
        return;
      }
      if (!trail.isFalse(literal)) {
        buffer.push(literal);
      }
    }
    if (buffer.size() < arena.size(clause)) {
      clauses.replace(clause, buffer);
    }
  }

  /** Gives each removed variable a value, so that nothing else has to know that it is gone. */
  private void parkRemovedVariables() {
    assert trail.level() == 0 && !clauses.isAttached();
    hasRemovedVariables = false;
    for (int variable = 0; variable < variables.count(); variable++) {
      if (variables.has(variable, Variables.REMOVED) && !trail.isAssigned(variable)) {
        trail.assign(positive(variable), 0, Trail.NO_REASON);
      }
    }
    clauses.announceUnits();
  }

  /** Watches the binary clauses, which puts them first in their lists, and packs the others. */
  private void sweepArena() {
    buffer.clear();
    irredundantCount = 0;
    learnedCount = 0;
    int free = arena.first();
    int clause = free;
    while (clause < arena.limit()) {
      int next = arena.next(clause);
      if (arena.has(clause, GARBAGE)) {
        clauses.deleteFromProof(clause);
      } else if (arena.has(clause, LEARNED)) {
        assert arena.size(clause) > 2 : "binary clauses count as irredundant";
        learnedCount++;
        arena.save(clause, buffer);
      } else if (arena.size(clause) == 2) {
        irredundantCount++;
        watches.watchBinary(arena.literal(clause, 0), arena.literal(clause, 1));
      } else {
        irredundantCount++;
        free = arena.move(clause, free);
      }
      clause = next;
    }
    clock.tick(irredundantCount);
    arena.truncate(free);
    arena.append(buffer);
    firstLearned = free;
    generation++;
    fragmented = false;
    clauses.setAttached(true);
  }

  private void watchLongClauses() {
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (!clock.step()) {
        return;
      }
      watches.watch(clause);
    }
  }
}
