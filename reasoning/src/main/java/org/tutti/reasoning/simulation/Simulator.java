package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.TickBudget;

/**
 * Runs a {@link SimulationPlan} on 1,024 assignments at once, each in one bit of a register. A
 * <i>position</i> gives the other inputs their values, the last layer's in its lowest bit.
 */
final class Simulator {
  private final SimulationPlan plan;
  private final SimulationProgram program;
  private final TickBudget budget;
  private final int depth;

  /** The ticks per position if no check fails early. */
  private final double bound;

  private final long[][] registers;

  /** By layer: the lanes that have passed all checks up to it. */
  private final long[][] survivors;

  /** The layers before this one hold the values for the {@link #computed} position. */
  private int validLayers;

  private long computed;
  private long tried;
  private long spent;
  private @Nullable Valuation model;

  Simulator(SimulationPlan plan, TickBudget budget) {
    this.plan = plan;
    this.budget = budget;
    program = plan.program();
    depth = program.depth();
    bound = Math.scalb(plan.ticks(), -depth);
    registers = new long[program.registers()][Lanes.WORDS];
    survivors = new long[depth + 1][Lanes.WORDS];
    for (int input = 0; input < Math.min(Lanes.INPUTS, plan.inputCount()); input++) {
      Lanes.spell(registers[1 + input], input);
    }
  }

  /** Returns the number of positions. */
  long positions() {
    return 1L << depth;
  }

  /**
   * Tries positions until there is a {@link #model} or the budget's turn is over.
   *
   * @return the first position that may still hold a model, or else the end
   */
  long run(long from, long to) {
    long before = budget.spent();
    long position = from;
    while (position < to && model == null && !budget.isSpent()) {
      int failed = compute(position);
      if (failed > depth) {
        model = plan.valuation(inputValues(position));
      } else {
        int skipped = depth - failed;
        position = ((position >> skipped) + 1) << skipped;
      }
    }
    position = Math.min(position, to);
    tried += position - from;
    spent += budget.spent() - before;
    return position;
  }

  /** Returns what more positions will cost, going by those so far. */
  double estimateTicks(long positions) {
    double each = tried == 0 ? bound : Math.min(bound, (double) spent / (double) tried);
    return each * (double) positions;
  }

  @Nullable Valuation model() {
    return model;
  }

  /** Returns the first layer that no lane survives, or one past the last. */
  private int compute(long position) {
    int changedLayers = Long.SIZE - Long.numberOfLeadingZeros(position ^ computed);
    int layer = Math.min(validLayers, depth + 1 - changedLayers);
    computed = position;
    for (; layer <= depth; layer++) {
      if (layer == 0) {
        Arrays.fill(survivors[0], -1);
      } else {
        Arrays.fill(registers[Lanes.INPUTS + layer], -(position >> (depth - layer) & 1));
        System.arraycopy(survivors[layer - 1], 0, survivors[layer], 0, Lanes.WORDS);
      }
      if (!execute(layer)) {
        break;
      }
    }
    validLayers = layer;
    return layer;
  }

  /** Returns whether a lane survives. */
  private boolean execute(int layer) {
    int[] code = program.code();
    int start = program.start(layer);
    int end = program.end(layer);
    boolean alive = true;
    int at = start;
    for (; at < end && alive; at += SimulationProgram.STRIDE) {
      int kind = code[at + SimulationProgram.KIND];
      int first = code[at + SimulationProgram.FIRST];
      int second = code[at + SimulationProgram.SECOND];
      long[] target = registers[code[at + SimulationProgram.TARGET]];
      long[] left = registers[variable(first)];
      if (kind == Netlist.AND) {
        Lanes.and(target, left, -sign(first), registers[variable(second)], -sign(second));
      } else if (kind == Netlist.XOR) {
        Lanes.xor(target, left, registers[variable(second)]);
      } else {
        Lanes.and(survivors[layer], survivors[layer], 0, left, -sign(first));
        alive = Lanes.first(survivors[layer]) >= 0;
      }
    }
    budget.tick(1 + (at - start) / SimulationProgram.STRIDE);
    return alive;
  }

  private long inputValues(long position) {
    long values = Lanes.first(survivors[depth]);
    for (int layer = 1; layer <= depth; layer++) {
      values |= (position >> (depth - layer) & 1) << (Lanes.INPUTS + layer - 1);
    }
    return values;
  }
}
