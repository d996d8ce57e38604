package org.tutti.core.link;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.BinaryTable;

/** Gives a solver the binary clauses that it need not copy. It asks once, as it first loads. */
public interface BinarySource {
  /** Returns the table of the formula that the solver is loading, or null if it is to copy all. */
  @Nullable BinaryTable binaries();
}
