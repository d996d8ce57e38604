package org.tutti.portfolio.encoding;

/** Takes the clauses of an encoding, and gives it variables of its own. */
public interface ClauseSink {
  /** Returns a variable that no clause has named so far. */
  int newVariable();

  /**
   * Takes a clause that gives own variables their meaning. Such clauses can be met whatever the
   * other variables are, so a condition need not guard them.
   */
  void define(int... clause);

  /** Takes a clause that restricts the other variables. */
  default void demand(int... clause) {
    define(clause);
  }

  /** Returns a sink whose demands only bind while all these literals are true. */
  default ClauseSink onlyIf(int[] conditions) {
    ClauseSink outer = this;
    int[] escapes = IntArrays.negated(conditions);
    return new ClauseSink() {
      @Override
      public int newVariable() {
        return outer.newVariable();
      }

      @Override
      public void define(int... clause) {
        outer.define(clause);
      }

      @Override
      public void demand(int... clause) {
        outer.demand(IntArrays.joined(clause, escapes));
      }
    };
  }
}
