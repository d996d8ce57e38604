package org.tutti.core.link;

/**
 * What a query permits. It is worked out once, by {@link #of}, and techniques only read it.
 *
 * @param removesModels whether the search may go on from a formula with fewer models
 * @param forgets whether no other query follows, so that eliminated clauses need never come back
 * @param skipsProof whether a step may be taken that has no proof
 * @param addsVariables whether the formula's owner may name fresh variables
 * @param dependsOnTiming whether the answer and the counts may differ from run to run
 */
public record Permits(
    boolean removesModels,
    boolean forgets,
    boolean skipsProof,
    boolean addsVariables,
    boolean dependsOnTiming) {
  /** Where a query stands among the others about its formula. */
  public enum Turn {
    /** Others may follow. */
    ONE_OF_A_SERIES,
    /** None follows, but earlier ones have left their lemmas in any proof. */
    LAST,
    /** There is no other. */
    ONLY,
    /**
     * There is no other here, but other machines work on the same query and share their clauses.
     */
    PART
  }

  /**
   * Works out the permits of a query.
   *
   * @param oneOwner whether just one member simplifies. Several would give a proof's fresh numbers
   *     different meanings, as would a later clause.
   */
  public static Permits of(Turn turn, boolean proves, boolean oneOwner, boolean repeatable) {
    boolean forgets = turn != Turn.ONE_OF_A_SERIES;
    // The proof of a step that removes models fails once there is any lemma.
    boolean removesModels = turn == Turn.ONLY || (turn == Turn.LAST && !proves);
    return new Permits(
        removesModels, forgets, !proves, !proves || (forgets && oneOwner), !repeatable);
  }

  /** Returns those of a solver that works alone. */
  public static Permits alone(Turn turn, boolean proves) {
    return of(turn, proves, /* oneOwner= */ true, /* repeatable= */ true);
  }
}
