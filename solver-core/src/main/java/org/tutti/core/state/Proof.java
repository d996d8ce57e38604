package org.tutti.core.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.proof.RetiredClauses;

/** Writes a solver's clauses to its proof log in external literals, if it has a log. */
public final class Proof {
  private final @Nullable ProofLog log;
  private final VariableMap names;
  private final IntStack line = new IntStack();

  /** The borrowed clauses that the owner has removed since its last snapshot, each closed by 0. */
  private final IntStack retired = new IntStack();

  private boolean retires;

  Proof(@Nullable ProofLog log, VariableMap names) {
    this.log = log;
    this.names = names;
  }

  public boolean isWritten() {
    return log != null;
  }

  /** Returns whether other solvers rely on the loaded clauses and the binary clauses. */
  public boolean isShared() {
    return log != null && log.isShared();
  }

  public void add(int[] literals, int from, int size) {
    if (log != null) {
      translate(literals, from, size);
      log.add(line.items(), 0, size);
    }
  }

  public void add(IntStack literals) {
    add(literals.items(), 0, literals.size());
  }

  /** Deletes a copy of a clause, except where the rules for units and shared binaries forbid it. */
  public void delete(int[] literals, int from, int size) {
    if (log != null && size > (log.isShared() ? 2 : 1)) {
      translate(literals, from, size);
      log.delete(line.items(), 0, size);
    }
  }

  /** Deletes the copy that came with an imported clause, given in external literals. */
  public void deleteImported(int[] external, int from, int size) {
    if (log != null && size > 2) {
      log.delete(external, from, size);
    }
  }

  /** Makes this the proof of an owner whose removed clauses nobody will need again. */
  public void startRetiring() {
    retires = log != null;
  }

  /** Notes that a clause is gone whose copy the other members may still rely on. */
  void retire(int[] literals, int from, int size) {
    if (retires && size > 2) {
      translate(literals, from, size);
      retired.pushAll(line.items(), 0, size);
      retired.push(0);
    }
  }

  /** Returns what has been retired since the last call, for this many members to release. */
  public @Nullable RetiredClauses takeRetired(int holders) {
    if (retired.isEmpty()) {
      return null;
    }
    int[] words = Arrays.copyOf(retired.items(), retired.size());
    IntStack.release(retired);
    return new RetiredClauses(words, holders);
  }

  /** Says that this solver no longer has the clauses that a snapshot has retired. */
  public void release(@Nullable RetiredClauses clauses) {
    if (log != null && clauses != null) {
      clauses.release(log);
    }
  }

  private void translate(int[] literals, int from, int size) {
    line.clear();
    for (int position = from; position < from + size; position++) {
      line.push(names.external(literals[position]));
    }
  }
}
