package org.tutti.core.state;

/**
 * Inside a solver, variables count from 0 and a literal is twice its variable, plus 1 if negated.
 */
public final class Literals {
  /** Stands where there is no literal or no variable. */
  public static final int NONE = -1;

  private Literals() {}

  public static int positive(int variable) {
    return variable << 1;
  }

  public static int negative(int variable) {
    return (variable << 1) | 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  /** Returns 1 for a negative literal and 0 for a positive one, so that XOR applies the sign. */
  public static int sign(int literal) {
    return literal & 1;
  }
}
