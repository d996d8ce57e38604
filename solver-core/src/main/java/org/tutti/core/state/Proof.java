package org.tutti.core.state;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;

/** Writes a solver's clauses to its proof log under their DIMACS names, if it has a log. */
public final class Proof {
  private final @Nullable ProofLog log;
  private final VariableMap names;
  private final IntStack line = new IntStack();

  Proof(@Nullable ProofLog log, VariableMap names) {
    this.log = log;
    this.names = names;
  }

  public boolean isWritten() {
    return log != null;
  }

  /** Returns whether other solvers rely on the input clauses and the binary clauses. */
  public boolean isShared() {
    return log != null && log.isShared();
  }

  public void add(int[] literals, int from, int size) {
    if (log != null) {
      translate(log, literals, from, size);
      log.add(line.items(), 0, size);
    }
  }

  public void add(IntStack literals) {
    add(literals.items(), 0, literals.size());
  }

  /** Deletes a copy of a clause, except where the rules for units and shared binaries forbid it. */
  public void delete(int[] literals, int from, int size) {
    if (log != null && size > (log.isShared() ? 2 : 1)) {
      translate(log, literals, from, size);
      log.delete(line.items(), 0, size);
    }
  }

  /** Deletes the copy that came with an imported clause, given in DIMACS literals. */
  public void deleteImported(int[] external, int from, int size) {
    if (log != null && size > 2) {
      log.delete(external, from, size);
    }
  }

  private void translate(ProofLog target, int[] literals, int from, int size) {
    line.clear();
    for (int position = from; position < from + size; position++) {
      int external = names.external(literals[position]);
      int freshIndex = Math.abs(external) - names.highestInput() - 1;
      if (freshIndex >= 0) {
        external = Integer.signum(external) * target.freshVariable(freshIndex);
      }
      line.push(external);
    }
  }
}
