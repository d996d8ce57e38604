package org.tutti.core.structure;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Families;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

/** A formula's families, computed by the first thread that asks while any others wait. */
final class SharedFamilies {
  private final Formula formula;
  private final StopSignal stop;
  private boolean tried;
  private @Nullable Families families;

  SharedFamilies(Formula formula, StopSignal stop) {
    this.formula = formula;
    this.stop = stop;
  }

  /** Returns null if the call has been stopped, or the graph does not fit the heap. */
  synchronized @Nullable Families get() {
    if (!tried) {
      tried = true;
      try {
        families = new Structure(new FormulaGraph(formula, stop));
      } catch (CancellationException stopped) {
        tried = false;
      } catch (OutOfMemoryError abandoned) {
        return null;
      }
    }
    return families;
  }
}
