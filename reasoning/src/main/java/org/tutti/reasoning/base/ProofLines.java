package org.tutti.reasoning.base;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;

/** Writes the reasoning's clauses to the proof, if there is one, and counts the additions. */
public final class ProofLines {
  private final @Nullable ProofLog log;
  private final int variableLimit;
  private final long limit;
  private final IntStack line = new IntStack();
  private long added;

  ProofLines(@Nullable ProofLog log, int variableLimit, long limit) {
    this.log = log;
    this.variableLimit = variableLimit;
    this.limit = limit;
  }

  /** Returns lines that go nowhere and have the room that is left here, to try a proof's size. */
  public ProofLines rehearsal() {
    return new ProofLines(null, variableLimit, room());
  }

  public boolean isWritten() {
    return log != null;
  }

  public boolean isFull() {
    return added >= limit;
  }

  /** Returns how many more lines may be added. */
  public long room() {
    return limit - added;
  }

  public long added() {
    return added;
  }

  /** Returns the positive literal of a variable that the formula does not have. */
  public int fresh(int index) {
    return positive(variableLimit + index);
  }

  public void add(int... literals) {
    add(literals, literals.length);
  }

  public void add(IntStack literals) {
    add(literals.items(), literals.size());
  }

  public void delete(int... literals) {
    delete(literals, literals.length);
  }

  public void delete(IntStack literals) {
    delete(literals.items(), literals.size());
  }

  /** Adds or deletes, so that one method can both write a definition and take it back. */
  public void write(boolean adds, int... literals) {
    if (adds) {
      add(literals);
    } else {
      delete(literals);
    }
  }

  private void add(int[] literals, int size) {
    added++;
    if (log != null) {
      translate(literals, size);
      log.add(line.items(), 0, size);
    }
  }

  private void delete(int[] literals, int size) {
    if (log != null) {
      translate(literals, size);
      log.delete(line.items(), 0, size);
    }
  }

  private void translate(int[] literals, int size) {
    line.clear();
    for (int index = 0; index < size; index++) {
      int variable = variable(literals[index]);
      line.push(sign(literals[index]) == 0 ? variable : -variable);
    }
  }
}
