package org.tutti.core.link;

/**
 * All that a solver sees of other solvers. Only the solver's own thread calls it.
 *
 * <p>Clauses are in DIMACS literals, numbered as in the snapshots, and never rest on assumptions.
 */
public interface ClauseExchange {
  /** Takes the clauses that arrive. */
  interface Receiver {
    /**
     * Takes {@code literals[from]} up to {@code literals[from + size - 1]}.
     *
     * <p>A clause of three or more literals comes with one copy in the proof. The receiver owns
     * that copy and deletes it when it drops the clause.
     */
    void receive(int[] literals, int from, int size, int lbd);

    /**
     * Takes a message that holds no clauses. A receiver passes over the kinds that it cannot use.
     */
    default void receive(Message message) {}
  }

  /** Returns the highest LBD that is worth offering now. Units and binaries are always offered. */
  int lbdLimit();

  /**
   * Offers a clause that the solver has already added to its proof log. The array is reused.
   *
   * @return whether the clause passed the filters and will be sent
   */
  boolean offer(int[] literals, int size, int lbd);

  /** Offers a clause that the solver keeps for ever, which goes before others of any LBD. */
  default boolean offerCore(int[] literals, int size, int lbd) {
    return lbd <= lbdLimit() && offer(literals, size, lbd);
  }

  /** Returns how many members take part now. */
  default int places() {
    return 1;
  }

  /** Returns which of them this one is, counted from 0. The first owns the formula. */
  default int place() {
    return 0;
  }

  /** Sends a message that holds no clauses, together with the next batch. */
  default void send(Message message) {}

  /**
   * Reports the solver's clock, which counts the ticks of all its work. It is called after every
   * conflict and throughout simplification, at points that depend on the solver's work alone. The
   * exchange sends its batches here, and may wait here in a repeatable run.
   *
   * @return false if the solver is to stop
   */
  boolean advance(long ticks);

  /**
   * Hands over the clauses and messages that are due. It is called after most conflicts, so must be
   * cheap.
   */
  void poll(Receiver receiver);
}
