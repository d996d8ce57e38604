package org.tutti.core.simplify.base;

import static org.tutti.core.state.ClauseArena.GARBAGE;
import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * For each literal, the irredundant clauses that hold it, while the clauses are detached.
 *
 * <p>The counts are exact. A list keeps a removed clause until it is next read. After {@link
 * #propagate} no listed clause has a fixed literal.
 */
public final class Occurrences implements PerVariable {
  private static final int STALE_ONE_IN = 8;

  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Clock clock;
  private final WatchMode watchMode;
  private final IntStack visited = new IntStack();
  private final IntStack shortened = new IntStack();
  private final Counters counters;

  /** Below this many words of garbage, larger arrays cost less than a collection. */
  private final int toleratedGarbage;

  private int[] counts = new int[0];
  private int propagated;
  private long garbageWords;

  public Occurrences(Context context, ClauseDatabase database, Trail trail, WatchMode watchMode) {
    counters = context.counters();
    clock = context.clock();
    arena = database.arena();
    lists = database.lists();
    clauses = database.clauses();
    marks = database.marks();
    toleratedGarbage = context.options().integer(SolverOptions.SCALE.largeClauses);
    this.trail = trail;
    this.watchMode = watchMode;
  }

  /** Detaches the clauses and lists them, and returns whether there is reason to go on. */
  public boolean build() {
    if (!watchMode.detach()) {
      return false;
    }
    propagated = trail.size();
    garbageWords = 0;
    lists.clear();
    Arrays.fill(counts, 0);
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        expect(clause);
      }
    }
    lists.layOut();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        connect(clause);
      }
    }
    return watchMode.isOpen();
  }

  /**
   * Frees the removed clauses and lists the others anew, if the tables would otherwise have to grow
   * soon. Clauses then change their names. It costs the turn nothing, and returns false if there is
   * no reason to go on.
   */
  public boolean recycle(Effort effort) {
    boolean due =
        garbageWords > Math.max(toleratedGarbage, arena.limit() / STALE_ONE_IN)
            && (arena.isNearlyFull() || lists.isNearlyFull());
    if (!due) {
      return true;
    }
    counters.recyclings++;
    long before = clock.now();
    boolean open = watchMode.detach() && watchMode.pack() && build();
    effort.extend(clock.now() - before);
    return open;
  }

  public int count(int literal) {
    return counts[literal];
  }

  /** Replaces the contents of a stack by a literal's clauses. */
  public void collect(int literal, IntStack result) {
    result.clear();
    int end = flush(literal);
    for (int position = lists.start(literal); position < end; position++) {
      result.push(lists.clauseAt(position));
    }
  }

  /** Drops the removed clauses from a literal's list, and returns where it now ends. */
  public int flush(int literal) {
    int end = lists.end(literal);
    clock.tick(1 + lists.size(literal));
    if (lists.size(literal) == counts[literal]) {
      return end;
    }
    long[] pool = lists.pool();
    int kept = lists.start(literal);
    for (int position = kept; position < end; position++) {
      if (!arena.has(lists.clauseAt(position), GARBAGE)) {
        pool[kept++] = pool[position];
      }
    }
    lists.setEnd(literal, kept);
    assert lists.size(literal) == counts[literal];
    return kept;
  }

  /**
   * Makes the shared marks the other literals of a literal's binary clauses, XOR a sign, and counts
   * them. The list must not hold removed clauses.
   */
  public int markPartners(int literal, int sign) {
    assert lists.size(literal) == counts[literal];
    marks.clear();
    int partners = 0;
    for (int position = lists.start(literal); position < lists.end(literal); position++) {
      if (lists.tagAt(position) != Literals.NONE) {
        marks.add(lists.tagAt(position) ^ sign);
        partners++;
      }
    }
    clock.tick(1 + lists.size(literal) / 8);
    return partners;
  }

  /** Proves, stores and lists a clause. A unit waits for {@link #propagate}. */
  public void add(IntStack literals) {
    assert !clauses.isAttached();
    int clause = clauses.add(literals);
    if (clause != NONE) {
      for (int index = 0; index < literals.size(); index++) {
        makeRoom(literals.get(index));
      }
      connect(clause);
    }
  }

  public void remove(int clause) {
    assert !clauses.isAttached() && arena.isIrredundant(clause);
    for (int position = arena.start(clause); position < arena.end(clause); position++) {
      counts[arena.words()[position]]--;
    }
    garbageWords += ClauseArena.LITERALS + arena.size(clause);
    clauses.remove(clause);
  }

  /** Removes the clauses that new units satisfy, and shortens those that they falsify. */
  public void propagate() {
    while (propagated < trail.size() && !clauses.isRefuted()) {
      int literal = trail.literal(propagated++);
      collect(literal, visited);
      for (int index = 0; index < visited.size(); index++) {
        remove(visited.get(index));
      }
      collect(not(literal), visited);
      for (int index = 0; index < visited.size(); index++) {
        shorten(visited.get(index));
      }
    }
  }

  /** Rather than move a full list and leave a gap, drops its removed clauses if they are many. */
  private void makeRoom(int literal) {
    int size = lists.size(literal);
    if (lists.isFull(literal) && size - counts[literal] > size / STALE_ONE_IN) {
      flush(literal);
    }
  }

  private void shorten(int clause) {
    shortened.clear();
    boolean satisfied = false;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      satisfied |= trail.isTrue(literal);
      if (!trail.isFalse(literal)) {
        shortened.push(literal);
      }
    }
    if (!satisfied) {
      add(shortened);
    }
    remove(clause);
  }

  private void expect(int clause) {
    int[] words = arena.words();
    int end = arena.end(clause);
    for (int position = arena.start(clause); position < end; position++) {
      lists.expect(words[position]);
    }
  }

  /** Tags a binary clause's entry with its other literal, which saves a visit to the arena. */
  private void connect(int clause) {
    int size = arena.size(clause);
    clock.tick(size);
    for (int index = 0; index < size; index++) {
      int literal = arena.literal(clause, index);
      int tag = size == 2 ? arena.otherWatch(clause, literal) : Literals.NONE;
      lists.push(literal, LiteralLists.entry(tag, clause));
      counts[literal]++;
    }
  }

  @Override
  public void reserve(int capacity) {
    counts = Arrays.copyOf(counts, 2 * capacity);
  }
}
