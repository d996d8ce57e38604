package org.tutti.core.state;

/** Holds tables that are indexed by variable or literal. {@link Variables} keeps them in step. */
public interface PerVariable {
  /** Makes room for this many variables. New entries are zero. */
  void reserve(int capacity);

  /**
   * Follows a compaction, at level 0. Tables that are blank between uses have nothing to do.
   *
   * @param renumbering moves the entries of the variables that remain
   */
  default void renumber(Renumbering renumbering) {}
}
