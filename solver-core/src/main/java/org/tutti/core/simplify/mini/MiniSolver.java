package org.tutti.core.simplify.mini;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Literals;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Effort;

/**
 * A bare CDCL solver for thousands of tiny problems, which is reset without allocation. It neither
 * restarts nor deletes, and decides the variables of the latest conflicts first.
 *
 * <p>A clause is its size and then its literals, and is named by its offset.
 */
public final class MiniSolver {
  /** The result of a call. */
  public enum Answer {
    MODEL,
    NO_MODEL,
    OUT_OF_TICKS
  }

  private static final int NONE = -1;

  private final Clock clock;
  private final Effort effort;

  /** A fixed seed, so that all members sweep alike. */
  private final SplittableRandom random = new SplittableRandom(0);

  private final MiniQueue queue = new MiniQueue();
  private final IntStack store = new IntStack();
  private final IntStack values = new IntStack();
  private final IntStack levels = new IntStack();
  private final IntStack reasons = new IntStack();
  private final IntStack phases = new IntStack();
  private final IntStack seen = new IntStack();
  private final IntStack trail = new IntStack();
  private final IntStack levelStarts = new IntStack();
  private final IntStack lemma = new IntStack();
  private final IntStack analyzed = new IntStack();
  private IntStack[] watchLists = new IntStack[0];
  private int propagated;
  private boolean refuted;

  public MiniSolver(Clock clock, Effort effort) {
    this.clock = clock;
    this.effort = effort;
  }

  public void reset(int variables) {
    if (watchLists.length < 2 * variables) {
      watchLists = new IntStack[4 * variables];
      Arrays.setAll(watchLists, literal -> new IntStack());
    }
    clock.tick(variables);
    for (int literal = 0; literal < 2 * variables; literal++) {
      watchLists[literal].clear();
    }
    values.fill(2 * variables, 0);
    levels.fill(variables, 0);
    reasons.fill(variables, NONE);
    phases.fill(variables, 0);
    seen.fill(variables, 0);
    queue.reset(variables);
    store.clear();
    trail.clear();
    levelStarts.clear();
    propagated = 0;
    refuted = false;
  }

  /**
   * Returns all clauses, those added and then those learned, each of which follows by propagation.
   */
  public IntStack store() {
    return store;
  }

  /** Adds a clause before the first call. Learned clauses come this way too, and may be units. */
  public int add(int[] literals, int from, int size) {
    int clause = store.size();
    clock.tick(3);
    store.push(size);
    store.pushAll(literals, from, size);
    if (size > 1) {
      watchLists[literals[from]].push(clause);
      watchLists[literals[from + 1]].push(clause);
    }
    return clause;
  }

  public boolean isTrue(int literal) {
    return values.get(literal) > 0;
  }

  /** Returns whether a literal follows from the clauses alone, by propagation. */
  public boolean isFixed(int literal) {
    return isTrue(literal) && levels.get(variable(literal)) == 0;
  }

  /** Looks for a random model in which two literals hold. Either may be {@link Literals#NONE}. */
  public Answer solve(int firstAssumption, int secondAssumption) {
    backtrack(0);
    long bits = 0;
    for (int variable = 0; variable < phases.size(); variable++) {
      bits = variable % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
      phases.set(variable, (int) bits & 1);
    }
    while (!refuted) {
      int conflict = propagate();
      if (conflict != NONE) {
        learn(conflict);
      } else if (isFalse(firstAssumption) || isFalse(secondAssumption)) {
        break;
      } else if (trail.size() == levels.size()) {
        return Answer.MODEL;
      } else if (effort.isSpent()) {
        return Answer.OUT_OF_TICKS;
      } else {
        decide(firstAssumption, secondAssumption);
      }
    }
    return Answer.NO_MODEL;
  }

  /**
   * Returns whether the model stays one if a true literal alone is made false. Every clause has a
   * true watch, so only those that watch the literal can depend on it.
   */
  public boolean isFlippable(int literal) {
    IntStack watches = watchLists[literal];
    int[] words = store.items();
    clock.tick(2);
    for (int index = 0; index < watches.size(); index++) {
      int clause = watches.get(index);
      boolean satisfied = false;
      for (int position = clause + words[clause]; position > clause && !satisfied; position--) {
        satisfied = words[position] != literal && isTrue(words[position]);
      }
      if (!satisfied) {
        return false;
      }
    }
    return !isFixed(literal);
  }

  private boolean isFalse(int assumption) {
    return assumption != Literals.NONE && values.get(assumption) < 0;
  }

  private void decide(int firstAssumption, int secondAssumption) {
    levelStarts.push(trail.size());
    if (firstAssumption != Literals.NONE && !isTrue(firstAssumption)) {
      assign(firstAssumption, NONE);
    } else if (secondAssumption != Literals.NONE && !isTrue(secondAssumption)) {
      assign(secondAssumption, NONE);
    } else {
      int variable = queue.firstUnassigned(values);
      assign(positive(variable) | phases.get(variable), NONE);
    }
  }

  private void assign(int literal, int reason) {
    values.set(literal, 1);
    values.set(not(literal), -1);
    levels.set(variable(literal), levelStarts.size());
    reasons.set(variable(literal), reason);
    trail.push(literal);
  }

  private int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < trail.size()) {
      conflict = visitWatches(not(trail.get(propagated++)));
    }
    return conflict;
  }

  private int visitWatches(int falsified) {
    IntStack list = watchLists[falsified];
    int[] watches = list.items();
    int[] words = store.items();
    int[] value = values.items();
    int conflict = NONE;
    int kept = 0;
    clock.tick(2 + list.size());
    for (int index = 0; index < list.size(); index++) {
      int clause = watches[index];
      int other = words[clause + 1] ^ words[clause + 2] ^ falsified;
      if (conflict == NONE && value[other] <= 0) {
        int position = clause + words[clause];
        while (position > clause + 2 && value[words[position]] < 0) {
          position--;
        }
        if (position > clause + 2) {
          words[clause + 1] = other;
          words[clause + 2] = words[position];
          words[position] = falsified;
          watchLists[words[clause + 2]].push(clause);
          continue;
        }
        if (value[other] < 0) {
          conflict = clause;
        } else {
          assign(other, clause);
        }
      }
      watches[kept++] = clause;
    }
    list.truncate(kept);
    return conflict;
  }

  private void learn(int conflict) {
    if (levelStarts.isEmpty()) {
      refuted = true;
      return;
    }
    lemma.fill(1, 0);
    int open = resolve(conflict);
    int position = trail.size();
    while (true) {
      int pivot = trail.get(--position);
      if (seen.get(variable(pivot)) != 0) {
        if (--open == 0) {
          lemma.set(0, not(pivot));
          break;
        }
        open += resolve(reasons.get(variable(pivot)));
      }
    }
    while (!analyzed.isEmpty()) {
      seen.set(analyzed.last(), 0);
      queue.moveToFront(analyzed.pop());
    }
    backtrack(lemma.size() == 1 ? 0 : levels.get(variable(lemma.get(1))));
    assign(lemma.get(0), add(lemma.items(), 0, lemma.size()));
  }

  /** Adds a clause to the lemma, and returns how many of its new literals are on the last level. */
  private int resolve(int clause) {
    int open = 0;
    clock.tick(2);
    for (int position = clause + store.get(clause); position > clause; position--) {
      int variable = variable(store.get(position));
      int level = levels.get(variable);
      if (seen.get(variable) == 0 && level > 0) {
        seen.set(variable, 1);
        analyzed.push(variable);
        if (level == levelStarts.size()) {
          open++;
        } else {
          lemma.push(store.get(position));
          if (level > levels.get(variable(lemma.get(1)))) {
            lemma.swap(1, lemma.size() - 1);
          }
        }
      }
    }
    return open;
  }

  private void backtrack(int level) {
    if (level < levelStarts.size()) {
      propagated = levelStarts.get(level);
      levelStarts.truncate(level);
    }
    while (trail.size() > propagated && levels.get(variable(trail.last())) > level) {
      int literal = trail.pop();
      values.set(literal, 0);
      values.set(not(literal), 0);
      phases.set(variable(literal), Literals.sign(literal));
    }
    queue.rewind();
  }
}
