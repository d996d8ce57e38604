package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.BinaryTable;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.BinarySource;
import org.tutti.core.options.Options;
import org.tutti.sharing.SharingOptions;

/** A race's table of binary clauses, made by the first member that asks while any others wait. */
final class SharedBinaries implements BinarySource {
  private final Formula formula;
  private final Options sharing;
  private boolean made;
  private @Nullable BinaryTable table;

  SharedBinaries(Formula formula, Options sharing) {
    this.formula = formula;
    this.sharing = sharing;
  }

  @Override
  public synchronized @Nullable BinaryTable binaries() {
    if (!made) {
      int degree = sharing.integer(SharingOptions.TABLE_DEGREE);
      table = BinaryTable.of(formula, degree, sharing.integer(SharingOptions.TABLE_BINARIES));
      made = true;
    }
    return table;
  }
}
