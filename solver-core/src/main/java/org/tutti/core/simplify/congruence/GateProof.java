package org.tutti.core.simplify.congruence;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.simplify.base.Equivalences;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Trail;

/**
 * Prepares the proof of a unit or binary clause that follows from one or two gates.
 *
 * <p>Between AND gates it follows by unit propagation. Otherwise it takes a split into cases: once
 * every input has a value, propagation evaluates the gates. XOR and if-then-else gates have few
 * inputs, and so has an AND gate that equals one.
 */
final class GateProof {
  private final Trail trail;
  private final Proof proof;
  private final Gates gates;
  private final Equivalences equivalences;
  private final IntStack splits = new IntStack();
  private final IntStack line = new IntStack();

  GateProof(Trail trail, Proof proof, Gates gates, Equivalences equivalences) {
    this.trail = trail;
    this.proof = proof;
    this.gates = gates;
    this.equivalences = equivalences;
  }

  /**
   * Writes the two cases from which the clause follows by propagation. The gates may be the same
   * one, and so may the literals.
   */
  void open(int firstGate, int secondGate, int first, int second) {
    splits.clear();
    if (!proof.isWritten() || (isAnd(firstGate) && isAnd(secondGate))) {
      return;
    }
    line.clear();
    line.push(first);
    if (second != first) {
      line.push(second);
    }
    addSplits(firstGate);
    addSplits(secondGate);
    addCases(0);
  }

  /** Deletes those cases, once the clause itself is in the proof. */
  void close() {
    deleteCases(0);
  }

  private boolean isAnd(int gate) {
    return gates.get(gate, Gates.TYPE) == Gates.AND;
  }

  private void addSplits(int gate) {
    for (int index = 0; index < gates.get(gate, Gates.ARITY); index++) {
      int input = equivalences.find(gates.input(gate, index));
      int split = input ^ Literals.sign(input);
      if (trail.value(split) == 0
          && !splits.contains(split)
          && !line.contains(split)
          && !line.contains(not(split))) {
        splits.push(split);
      }
    }
  }

  private void addCases(int depth) {
    for (int sign = 0; sign < 2 && depth < splits.size(); sign++) {
      line.push(splits.get(depth) ^ sign);
      addCases(depth + 1);
      proof.add(line);
      deleteCases(depth + 1);
      line.pop();
    }
  }

  private void deleteCases(int depth) {
    for (int sign = 0; sign < 2 && depth < splits.size(); sign++) {
      line.push(splits.get(depth) ^ sign);
      proof.delete(line.items(), 0, line.size());
      line.pop();
    }
  }
}
