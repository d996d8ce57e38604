package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.positive;

import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ProofLines;
import org.tutti.reasoning.base.TickBudget;

/**
 * Proves that no values of the inputs lead to a model, case by case. Given all inputs, unit
 * propagation computes what the simulation did, and so reaches a conflict.
 */
final class CaseProof {
  /** Bounds the cases times the variables, which is what a checker has to propagate. */
  private static final double MOST_PROPAGATIONS = 1 << 28;

  private final int[] inputs;
  private final ProofLines proof;
  private final IntStack line = new IntStack();

  CaseProof(int[] inputs, ProofLines proof) {
    this.inputs = inputs;
    this.proof = proof;
  }

  boolean fits(int variables) {
    double cases = Math.scalb(1.0, inputs.length);
    return cases <= proof.room() && cases * variables <= MOST_PROPAGATIONS;
  }

  /**
   * Writes all but the empty clause, and returns false after a stop. A case that is the last under
   * some first inputs excludes those, and the lemmas of the other cases there go.
   */
  boolean write(TickBudget budget) {
    long last = (1L << inputs.length) - 1;
    for (long values = 0; values < last; values++) {
      int finished = Long.numberOfTrailingZeros(~values);
      proof.add(excluding(values, finished));
      for (int open = 0; open < finished; open++) {
        proof.delete(excluding(values ^ (1L << open), open));
      }
      budget.scan(2L * inputs.length);
      if (budget.isStopped()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the clause that is false where the inputs from some place on have these bits. */
  private IntStack excluding(long values, int from) {
    line.clear();
    for (int place = from; place < inputs.length; place++) {
      line.push(positive(inputs[place]) | (int) (values >> place & 1));
    }
    return line;
  }
}
