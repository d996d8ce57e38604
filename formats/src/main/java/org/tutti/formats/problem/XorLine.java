package org.tutti.formats.problem;

import org.tutti.formats.formula.Valuation;

/** Says that an odd number of its literals are true. */
public final class XorLine {
  private final int[] literals;
  private final long line;

  XorLine(int[] literals, long line) {
    this.literals = literals;
    this.line = line;
  }

  public int[] literals() {
    return literals.clone();
  }

  long line() {
    return line;
  }

  boolean holdsIn(Valuation model) {
    boolean odd = false;
    for (int literal : literals) {
      odd ^= model.holds(literal);
    }
    return odd;
  }
}
