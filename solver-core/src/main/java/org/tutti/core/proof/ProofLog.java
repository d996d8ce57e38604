package org.tutti.core.proof;

/**
 * One solver's buffered DRAT lines, in DIMACS literals. Only that solver's thread calls it.
 *
 * <p>A method throws {@link java.io.UncheckedIOException} when the proof cannot be written.
 */
public interface ProofLog {
  /** Adds one copy of a clause. The empty clause ends the proof for every solver. */
  void add(int[] literals, int from, int size);

  /** Gives further holders a copy each of a clause that this solver has added and still holds. */
  default void addCopies(int[] literals, int size, int copies) {
    for (int copy = 0; copy < copies; copy++) {
      add(literals, 0, size);
    }
  }

  /** Deletes one copy of a clause. */
  void delete(int[] literals, int from, int size);

  /** Puts the buffered lines before any that another solver flushes later. */
  void flush();

  /**
   * Returns whether other solvers write to the same proof. Then nobody deletes a binary clause or a
   * unit, and the clauses of a snapshot leave only as {@link RetiredClauses}.
   */
  boolean isShared();
}
