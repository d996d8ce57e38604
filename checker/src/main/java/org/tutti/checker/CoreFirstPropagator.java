package org.tutti.checker;

import static org.tutti.checker.ClauseStore.ACTIVE;
import static org.tutti.checker.ClauseStore.CORE;
import static org.tutti.checker.ClauseStore.LITERALS;
import static org.tutti.checker.ClauseStore.NONE;
import static org.tutti.checker.ClauseStore.SEARCH_START;
import static org.tutti.checker.ClauseStore.SIZE;
import static org.tutti.checker.ClauseStore.STATE;
import static org.tutti.checker.DenseVariables.negate;

import java.util.Arrays;

/**
 * Unit propagation with two watched literals, core first: a clause outside the core implies a
 * literal only when the core implies nothing more. That keeps the core, and so the work, small.
 *
 * <p>A list holds its end, then pairs of blocking literal and clause. Watches are never searched
 * for: one whose clause has gone, or has moved to the core, is dropped when it is next met.
 */
final class CoreFirstPropagator {
  private static final int END = 0;
  private static final int FIRST_WATCH = 1;
  private static final int BINARY = Integer.MIN_VALUE;
  private static final int NO_HORIZON = Integer.MAX_VALUE;
  private static final int LOOKAHEAD_WATCHES = 16;

  private final ClauseStore store;
  private final Assignment assignment;
  private final int[] emptyList = {FIRST_WATCH};
  private int[][] coreLists = new int[0][];
  private int[][] otherLists = new int[0][];
  private int coreHead;
  private int otherHead;
  private int otherWatch = FIRST_WATCH;
  private int horizon = NO_HORIZON;

  CoreFirstPropagator(ClauseStore store, Assignment assignment) {
    this.store = store;
    this.assignment = assignment;
  }

  void reserve(int literalLimit) {
    assignment.reserve(literalLimit);
    if (literalLimit > coreLists.length) {
      int length = Math.max(literalLimit, 2 * coreLists.length);
      coreLists = extend(coreLists, length);
      otherLists = extend(otherLists, length);
    }
  }

  /** Takes a clause and all later ones out of propagation. */
  void retireFrom(int clause) {
    horizon = clause;
  }

  void clearWatches() {
    Arrays.fill(coreLists, emptyList);
    Arrays.fill(otherLists, emptyList);
  }

  /**
   * Activates a clause. It is watched by the literals that are not false or became false last, so
   * the watches stay right however far the trail is undone.
   */
  void activate(int clause) {
    store.setState(clause, ACTIVE);
    if (store.size(clause) >= 2) {
      moveBestLiteralTo(clause, 0);
      moveBestLiteralTo(clause, 1);
      watch(otherLists, clause);
    }
  }

  void moveToCore(int clause) {
    store.setState(clause, CORE);
    if (store.size(clause) >= 2) {
      watch(coreLists, clause);
    }
  }

  /** Returns the literal of the trail that a clause implied, or 0. */
  int impliedLiteral(int clause) {
    for (int index = 0; index < Math.min(2, store.size(clause)); index++) {
      int literal = store.literal(clause, index);
      if (assignment.isTrue(literal) && assignment.reason(literal) == clause) {
        return literal;
      }
    }
    return 0;
  }

  /** Undoes the trail to a size at which propagation was complete. */
  void backtrack(int size) {
    assignment.shrink(size);
    coreHead = size;
    otherHead = size;
    otherWatch = FIRST_WATCH;
  }

  /** Returns a falsified clause, or {@link ClauseStore#NONE} once nothing more is implied. */
  int propagate() {
    int conflict = NONE;
    while (conflict == NONE && otherHead < assignment.size()) {
      boolean core = coreHead < assignment.size();
      conflict = visit(negate(assignment.literalAt(core ? coreHead++ : otherHead)), core);
    }
    return conflict;
  }

  /** Outside the core, the visit pauses after each implied literal. */
  private int visit(int falsified, boolean core) {
    int[] words = store.words();
    byte[] values = assignment.values();
    int[][] lists = core ? coreLists : otherLists;
    int[] list = lists[falsified];
    int end = list[END];
    int watch = core ? FIRST_WATCH : otherWatch;
    int conflict = NONE;
    while (watch < end) {
      int other = list[watch];
      if (values[other] > 0) {
        watch += 2;
        continue;
      }
      int clause = list[watch + 1] & ~BINARY;
      boolean leaves = clause >= horizon || (!core && words[clause + STATE] != ACTIVE);
      if (!leaves && list[watch + 1] == clause) {
        other = words[clause + LITERALS] ^ words[clause + LITERALS + 1] ^ falsified;
        int found = values[other] > 0 ? NONE : findUnfalsified(words, values, clause);
        int blocker = found == NONE ? other : words[found];
        if (values[blocker] > 0) {
          list[watch] = blocker;
          watch += 2;
          continue;
        }
        if (found != NONE) {
          words[clause + LITERALS] = other;
          words[clause + LITERALS + 1] = blocker;
          words[found] = falsified;
          push(lists, blocker, other, clause);
          leaves = true;
        }
      }
      if (leaves) {
        end -= 2;
        list[watch] = list[end];
        list[watch + 1] = list[end + 1];
      } else if (values[other] < 0) {
        conflict = clause;
        break;
      } else {
        assignment.assign(other, clause);
        watch += 2;
        if (!core) {
          conflict = horizon == NO_HORIZON ? NONE : nearbyConflict(list, watch, end, other);
          break;
        }
      }
    }
    list[END] = end;
    if (!core) {
      otherWatch = watch < end ? watch : FIRST_WATCH;
      otherHead += watch < end ? 0 : 1;
    }
    return conflict;
  }

  /**
   * Looks among the next watches for a clause that an implied literal falsifies. That costs the
   * core one clause at most, and spares it a propagation that may run through most of the formula.
   */
  private int nearbyConflict(int[] list, int from, int end, int implied) {
    for (int watch = from; watch < Math.min(end, from + 2 * LOOKAHEAD_WATCHES); watch += 2) {
      int clause = list[watch + 1] & ~BINARY;
      if (list[watch] == negate(implied) && clause < horizon && isFalsified(clause)) {
        return clause;
      }
    }
    return NONE;
  }

  private boolean isFalsified(int clause) {
    for (int index = 0; index < store.size(clause); index++) {
      if (!assignment.isFalse(store.literal(clause, index))) {
        return false;
      }
    }
    return store.state(clause) == ACTIVE;
  }

  /** Searches the unwatched literals in a circle from the last find, and returns an offset. */
  private static int findUnfalsified(int[] words, byte[] values, int clause) {
    int literals = clause + LITERALS;
    int start = literals + words[clause + SEARCH_START];
    int end = literals + words[clause + SIZE];
    int offset = start;
    while (offset < end && values[words[offset]] < 0) {
      offset++;
    }
    if (offset == end) {
      offset = literals + 2;
      while (offset < start && values[words[offset]] < 0) {
        offset++;
      }
      if (offset == start) {
        return NONE;
      }
    }
    words[clause + SEARCH_START] = offset - literals;
    return offset;
  }

  private void moveBestLiteralTo(int clause, int target) {
    int best = target;
    for (int index = target; index < store.size(clause); index++) {
      int literal = store.literal(clause, index);
      if (!assignment.isFalse(literal)) {
        best = index;
        break;
      }
      if (assignment.position(literal) > assignment.position(store.literal(clause, best))) {
        best = index;
      }
    }
    store.swap(clause, target, best);
  }

  private void watch(int[][] lists, int clause) {
    int tagged = store.size(clause) == 2 ? clause | BINARY : clause;
    push(lists, store.literal(clause, 0), store.literal(clause, 1), tagged);
    push(lists, store.literal(clause, 1), store.literal(clause, 0), tagged);
  }

  private static void push(int[][] lists, int literal, int blocker, int taggedClause) {
    int[] list = lists[literal];
    int end = list[END];
    if (end == list.length) {
      list = Arrays.copyOf(list, 2 * end + 3);
      lists[literal] = list;
    }
    list[end] = blocker;
    list[end + 1] = taggedClause;
    list[END] = end + 2;
  }

  private int[][] extend(int[][] lists, int length) {
    int[][] extended = Arrays.copyOf(lists, length);
    Arrays.fill(extended, lists.length, length, emptyList);
    return extended;
  }
}
