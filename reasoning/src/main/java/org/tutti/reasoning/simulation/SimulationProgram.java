package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;

/**
 * A netlist's checked gates as instructions, layer by layer. They work on registers, which are used
 * again where they can be, so that the values stay in the cache. Register 0 is false, and register
 * n holds the n-th of the {@link Layers#inputs}.
 */
final class SimulationProgram {
  // The words of an instruction. Its operands are registers shaped like literals.
  static final int KIND = 0;
  static final int TARGET = 1;
  static final int FIRST = 2;
  static final int SECOND = 3;
  static final int STRIDE = 4;

  private static final int FOR_EVER = -1;

  private final IntStack code = new IntStack();
  private final int[] layerEnds;
  private int registerCount;

  SimulationProgram(Netlist netlist, BitSet checked, Layers layers) {
    layerEnds = new int[layers.depth() + 1];
    int[] registers = new int[netlist.size()];
    registerCount = 1;
    for (int input : layers.inputs()) {
      registers[input] = registerCount++;
    }
    KeySorter order = new KeySorter();
    int[] lastReaders = new int[netlist.size()];
    for (int node = checked.nextSetBit(0); node >= 0; node = checked.nextSetBit(node + 1)) {
      if (netlist.kind(node) != Netlist.INPUT) {
        order.add(layers.of(node), node);
        noteReader(node, variable(netlist.first(node)), netlist, layers, lastReaders);
        noteReader(node, variable(netlist.second(node)), netlist, layers, lastReaders);
      }
    }
    order.sort();
    emit(netlist, layers, order, registers, lastReaders);
  }

  int[] code() {
    return code.items();
  }

  int registers() {
    return registerCount;
  }

  int depth() {
    return layerEnds.length - 1;
  }

  int start(int layer) {
    return layer == 0 ? 0 : layerEnds[layer - 1];
  }

  int end(int layer) {
    return layerEnds[layer];
  }

  /** Returns what a run of a layer costs. */
  int ticks(int layer) {
    return 1 + (end(layer) - start(layer)) / STRIDE;
  }

  int instructions() {
    return code.size() / STRIDE;
  }

  /** A later layer runs many times on one value, so what it reads must stay. */
  private static void noteReader(
      int reader, int node, Netlist netlist, Layers layers, int[] lastReaders) {
    boolean stays =
        netlist.kind(node) == Netlist.INPUT
            || layers.of(node) != layers.of(reader)
            || lastReaders[node] == FOR_EVER;
    lastReaders[node] = stays ? FOR_EVER : reader;
  }

  /**
   * A register is free after its last reader. One that stays is always new, as the earlier users of
   * a free one would overwrite it when their layer runs again.
   */
  private void emit(
      Netlist netlist, Layers layers, KeySorter order, int[] registers, int[] lastReaders) {
    IntStack free = new IntStack();
    int index = 0;
    for (int layer = 0; layer < layerEnds.length; layer++) {
      for (; index < order.size() && layers.of(order.item(index)) == layer; index++) {
        int node = order.item(index);
        int[] operands = {netlist.first(node), netlist.second(node)};
        if (netlist.kind(node) != Netlist.CHECK) {
          boolean isNew = free.isEmpty() || lastReaders[node] == FOR_EVER;
          registers[node] = isNew ? registerCount++ : free.pop();
        }
        code.push(netlist.kind(node));
        code.push(registers[node]);
        for (int wire : operands) {
          code.push(positive(registers[variable(wire)]) | sign(wire));
          if (lastReaders[variable(wire)] == node) {
            free.push(registers[variable(wire)]);
          }
        }
      }
      layerEnds[layer] = code.size();
    }
  }
}
