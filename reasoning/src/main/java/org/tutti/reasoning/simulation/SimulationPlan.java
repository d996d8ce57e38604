package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * How to decide a formula by trying every value of a few input variables. It never changes, so all
 * members can work from one.
 */
public final class SimulationPlan {
  private static final int TICKS_PER_NODE = 10;

  private final Netlist netlist;
  private final int[] wires;
  private final int[] inputs;
  private final int[] inputVariables;
  private final SimulationProgram program;
  private final BitSet trueUnits = new BitSet();
  private final int variables;

  private SimulationPlan(
      Circuit circuit, BitSet checked, Layers layers, IntStack units, int variables) {
    netlist = circuit.netlist();
    wires = circuit.wires();
    inputs = layers.inputs();
    inputVariables = circuit.inputVariables();
    program = new SimulationProgram(netlist, checked, layers);
    this.variables = variables;
    for (int index = 0; index < units.size(); index++) {
      trueUnits.set(variable(units.get(index)), sign(units.get(index)) == 0);
    }
  }

  /**
   * Returns null unless the budget's turn finds few enough inputs.
   *
   * @param units the literals that hold beside the clauses
   * @param variables how many a model has
   */
  static @Nullable SimulationPlan of(
      ClauseSet clauses, IntStack units, int variables, TickBudget budget) {
    DefinedVariables defined = new DefinedVariables(clauses, budget);
    if (!new InputSearch(clauses, defined, budget).run()) {
      return null;
    }
    Circuit circuit = new Circuit(clauses, defined);
    Netlist netlist = circuit.netlist();
    budget.tick((long) TICKS_PER_NODE * netlist.size());
    BitSet checked = netlist.checkedNodes();
    IntStack inputs = new IntStack();
    for (int node = checked.nextSetBit(0); node >= 0; node = checked.nextSetBit(node + 1)) {
      if (netlist.kind(node) == Netlist.INPUT) {
        inputs.push(node);
      }
    }
    return new SimulationPlan(
        circuit, checked, new Layers(netlist, checked, inputs), units, variables);
  }

  /** Returns the number of inputs on which a check depends. Any value will do for the others. */
  int inputCount() {
    return inputs.length;
  }

  /** Returns all inputs, as variables. Propagation may need those too that no check does. */
  int[] inputVariables() {
    return inputVariables;
  }

  SimulationProgram program() {
    return program;
  }

  /** Returns what trying all values costs at most. Checks that fail early make it less. */
  double ticks() {
    double ticks = 0;
    for (int layer = 0; layer <= program.depth(); layer++) {
      ticks += Math.scalb((double) program.ticks(layer), layer);
    }
    return ticks;
  }

  /** Returns the assignment that follows if input n has the value of bit n. */
  Valuation valuation(long values) {
    BitSet trueNodes = new BitSet();
    for (int place = 0; place < inputs.length; place++) {
      trueNodes.set(inputs[place], (values >> place & 1) != 0);
    }
    netlist.evaluate(trueNodes);
    BitSet trueVariables = (BitSet) trueUnits.clone();
    for (int variable = 1; variable < wires.length; variable++) {
      if (Netlist.holds(wires[variable], trueNodes)) {
        trueVariables.set(variable);
      }
    }
    return new Valuation(variables, trueVariables);
  }
}
