package org.tutti.core.link;

import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.RetiredClauses;

/**
 * What one member tells the others. All receivers read the same arrays, so nobody changes them.
 * Literals and variables are DIMACS ones, as the snapshots number them.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public sealed interface Message {
  /** Literals that follow from the formula. They are never dropped. */
  record Units(int[] literals) implements Message {}

  /** Clauses that follow from the formula, each as its size, its LBD and its literals. */
  record ClauseBatch(int[] words) implements Message {
    public static final int SIZE = 0;
    public static final int LBD = 1;

    /** Stands for the LBD of a shortened irredundant clause, which the owner keeps as such. */
    public static final int IRREDUNDANT = 0;

    /** The offset of a clause's first literal. */
    public static final int HEADER = 2;

    /** Returns where the clause after the one at this position starts. */
    public int next(int start) {
      return start + HEADER + words[start + SIZE];
    }

    public int count() {
      int count = 0;
      for (int start = 0; start < words.length; start = next(start)) {
        count++;
      }
      return count;
    }
  }

  /** Values that came close to a model. A newer message replaces one that is still unread. */
  record BestPhases(int[] literals) implements Message {}

  /**
   * The formula to go on with. It is never dropped.
   *
   * @param retired what it takes out of the proof, if there is one
   */
  record NewSnapshot(Snapshot snapshot, @Nullable RetiredClauses retired) implements Message {}

  /** A member has retired after a fault, and leaves its place to those after it. */
  record Farewell(int member) implements Message {}

  /** A slice of the simulation that all members share, in which there is no model. */
  record EmptySlice(int number) implements Message {}

  /** What is known of the least cost of a model. They are never dropped. */
  record Bounds(long lower, long upper) implements Message {}
}
