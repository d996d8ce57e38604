package org.tutti.core.simplify.congruence;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.simplify.base.Equivalences;
import org.tutti.core.state.Trail;

/**
 * Normalises a gate under the known equivalences and units, so that equal functions look equal.
 *
 * <p>What is left without inputs is an AND, whose output is true. What is left with one input says
 * that the output equals it.
 */
final class GateForm {
  private final Trail trail;
  private final Gates gates;
  private final Equivalences equivalences;
  private final KeySorter sorter = new KeySorter();
  private final IntStack inputs = new IntStack();
  private int type;
  private int output;

  GateForm(Trail trail, Gates gates, Equivalences equivalences) {
    this.trail = trail;
    this.gates = gates;
    this.equivalences = equivalences;
  }

  /** Stores the gate's form in it, and returns the form's hash. */
  int normalize(int gate) {
    output = gates.get(gate, Gates.OUTPUT);
    inputs.clear();
    for (int index = 0; index < gates.get(gate, Gates.ARITY); index++) {
      inputs.push(equivalences.find(gates.input(gate, index)));
    }
    switch (gates.get(gate, Gates.TYPE)) {
      case Gates.AND -> and();
      case Gates.XOR -> xor();
      default -> ifThenElse(inputs.get(0), inputs.get(1), inputs.get(2));
    }
    gates.setForm(gate, type, output, inputs);
    int hash = type;
    for (int index = 0; index < inputs.size(); index++) {
      hash = (hash + inputs.get(index)) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private void and() {
    type = Gates.AND;
    sortInputs();
    for (int index = 0; index < sorter.size(); index++) {
      int input = sorter.item(index);
      if (trail.isFalse(input) || (!inputs.isEmpty() && inputs.last() == not(input))) {
        inputs.clear();
        output = not(output);
        return;
      }
      if (!trail.isTrue(input) && (inputs.isEmpty() || inputs.last() != input)) {
        inputs.push(input);
      }
    }
  }

  private void xor() {
    type = Gates.XOR;
    sortInputs();
    for (int index = 0; index < sorter.size(); index++) {
      int input = sorter.item(index);
      if (trail.value(input) != 0) {
        output ^= trail.isTrue(input) ? 1 : 0;
        continue;
      }
      output ^= sign(input);
      if (!inputs.isEmpty() && variable(inputs.last()) == variable(input)) {
        inputs.pop();
      } else {
        inputs.push(input ^ sign(input));
      }
    }
    if (inputs.isEmpty()) {
      type = Gates.AND;
      output = not(output);
    }
  }

  private void ifThenElse(int condition, int then, int otherwise) {
    if (trail.value(condition) != 0 || then == otherwise) {
      int chosen = trail.isFalse(condition) ? otherwise : then;
      andOf(chosen, chosen, false);
    } else if (then == condition || trail.isTrue(then)) {
      andOf(not(condition), not(otherwise), true);
    } else if (then == not(condition) || trail.isFalse(then)) {
      andOf(not(condition), otherwise, false);
    } else if (otherwise == not(condition) || trail.isTrue(otherwise)) {
      andOf(condition, not(then), true);
    } else if (otherwise == condition || trail.isFalse(otherwise)) {
      andOf(condition, then, false);
    } else if (then == not(otherwise)) {
      setInputs(condition, otherwise);
      xor();
    } else if (sign(condition) != 0) {
      ifThenElse(not(condition), otherwise, then);
    } else {
      type = Gates.IF_THEN_ELSE;
      output ^= sign(then);
      setInputs(condition, then ^ sign(then));
      inputs.push(otherwise ^ sign(then));
    }
  }

  private void andOf(int first, int second, boolean negated) {
    output ^= negated ? 1 : 0;
    setInputs(first, second);
    and();
  }

  private void setInputs(int first, int second) {
    inputs.clear();
    inputs.push(first);
    inputs.push(second);
  }

  /** Moves the inputs to the sorter. */
  private void sortInputs() {
    sorter.clear();
    while (!inputs.isEmpty()) {
      int input = inputs.pop();
      sorter.add(input, input);
    }
    sorter.sort();
  }
}
