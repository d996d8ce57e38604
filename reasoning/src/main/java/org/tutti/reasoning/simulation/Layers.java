package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.variable;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;

/**
 * Orders the inputs like the digits of a counter. The first {@link Lanes#INPUTS} take all their
 * values at once, side by side in the bits of a few words. Each further one opens a <i>layer</i>:
 * the nodes that depend on it and on no later input. The input that changes fastest is that on
 * which the least depends, so most nodes are computed seldom.
 */
final class Layers {
  private final int[] inputs;

  /** By node: the places in {@link #inputs}, as first given, of those that it depends on. */
  private final long[] supports;

  private final int[] layers;

  /** Takes the checked nodes, and those of them that are inputs, of which there are under 64. */
  Layers(Netlist netlist, BitSet checked, IntStack inputNodes) {
    supports = new long[netlist.size()];
    layers = new int[netlist.size()];
    inputs = new int[inputNodes.size()];
    for (int place = 0; place < inputs.length; place++) {
      supports[inputNodes.get(place)] = 1L << place;
    }
    IntStack open = new IntStack();
    for (int node = checked.nextSetBit(0); node >= 0; node = checked.nextSetBit(node + 1)) {
      supports[node] |=
          supports[variable(netlist.first(node))] | supports[variable(netlist.second(node))];
      open.push(node);
    }
    long left = (1L << inputs.length) - 1;
    for (int place = inputs.length - 1; place >= 0; place--) {
      long chosen = place < Lanes.INPUTS ? Long.lowestOneBit(left) : leastUsed(left, open);
      inputs[place] = inputNodes.get(Long.numberOfTrailingZeros(chosen));
      left &= ~chosen;
      if (place >= Lanes.INPUTS) {
        moveToLayer(place - Lanes.INPUTS + 1, chosen, open);
      }
    }
  }

  /** Returns the input nodes: first those of the lanes, then that of each layer from 1 on. */
  int[] inputs() {
    return inputs;
  }

  /** Returns the number of the last layer. Layer 0 depends on the lanes alone. */
  int depth() {
    return Math.max(0, inputs.length - Lanes.INPUTS);
  }

  int of(int node) {
    return layers[node];
  }

  private long leastUsed(long candidates, IntStack nodes) {
    int[] misses = new int[Long.SIZE];
    for (int index = 0; index < nodes.size(); index++) {
      // Deep in a circuit, a node misses fewer inputs than it has.
      long missing = candidates & ~supports[nodes.get(index)];
      for (; missing != 0; missing &= missing - 1) {
        misses[Long.numberOfTrailingZeros(missing)]++;
      }
    }
    long best = 0;
    int most = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int count = misses[Long.numberOfTrailingZeros(rest)];
      if (count >= most) {
        most = count;
        best = Long.lowestOneBit(rest);
      }
    }
    return best;
  }

  private void moveToLayer(int layer, long input, IntStack open) {
    int kept = 0;
    for (int index = 0; index < open.size(); index++) {
      int node = open.get(index);
      if ((supports[node] & input) == 0) {
        open.set(kept++, node);
      } else {
        layers[node] = layer;
      }
    }
    open.truncate(kept);
  }
}
