package org.tutti.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Valuation;

/**
 * An immutable assignment that has been checked against the clauses. It covers the variables that
 * the solver had at the time, or those of a projection. Models with the same literals are equal.
 */
public final class Model {
  private final Valuation values;
  private final Numbering.Snapshot numbering;

  /** In rising order, or null for all variables. */
  private final int @Nullable [] projection;

  Model(Valuation values, Numbering.Snapshot numbering, int @Nullable [] projection) {
    this.values = values;
    this.numbering = numbering;
    this.projection = projection;
  }

  /**
   * Returns whether a literal is true.
   *
   * @throws IllegalArgumentException if the model does not cover its variable
   */
  public boolean holds(int literal) {
    int variable = Math.abs(literal);
    if (variable < 1 || variable > numbering.variables()) {
      throw new IllegalArgumentException(
          "literal "
              + literal
              + " is not in this model of "
              + numbering.variables()
              + " variables");
    }
    if (projection != null && Arrays.binarySearch(projection, variable) < 0) {
      throw new IllegalArgumentException("variable " + variable + " is not in the projection");
    }
    return isTrue(variable) == literal > 0;
  }

  /** Returns the true literal of each variable that the model covers, by rising variable. */
  public int[] literals() {
    int[] literals = new int[projection == null ? numbering.variables() : projection.length];
    for (int index = 0; index < literals.length; index++) {
      int variable = projection == null ? index + 1 : projection[index];
      literals[index] = isTrue(variable) ? variable : -variable;
    }
    return literals;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Model model && Arrays.equals(literals(), model.literals());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(literals());
  }

  /** Returns the literals, such as {@code [1, -2, 3]}. */
  @Override
  public String toString() {
    return Arrays.toString(literals());
  }

  private boolean isTrue(int variable) {
    return values.holds(numbering.inner(variable));
  }
}
