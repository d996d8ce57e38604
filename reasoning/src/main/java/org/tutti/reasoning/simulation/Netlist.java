package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.BitSet;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.tutti.core.collections.IntStack;

/**
 * A circuit of gates with two operands, and the checks that a solution must pass. Each node stands
 * after its operands, and equal gates are one node. A <i>wire</i> is a node shaped like a literal.
 */
final class Netlist {
  static final int FALSE = 0;
  static final int TRUE = 1;

  // The kinds of node. A check has one operand, which must be true.
  static final int INPUT = 0;
  static final int AND = 1;
  static final int XOR = 2;
  static final int CHECK = 3;

  /** The truth tables of the first six variables, in which bit n is the value in row n. */
  static final long[] COLUMNS = {
    0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
  };

  private static final int WIRE_BITS = 31;

  /** Odd, so that it scatters the keys without merging any. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final IntStack kinds = new IntStack();
  private final IntStack firsts = new IntStack();
  private final IntStack seconds = new IntStack();
  private LongIntHashMap wiresByKey = new LongIntHashMap();

  /** Starts with node 0, which is an input that is always false. */
  Netlist() {
    input();
  }

  int size() {
    return kinds.size();
  }

  int kind(int node) {
    return kinds.get(node);
  }

  int first(int node) {
    return firsts.get(node);
  }

  int second(int node) {
    return seconds.get(node);
  }

  int input() {
    return append(INPUT, FALSE, FALSE);
  }

  int and(int first, int second) {
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    }
    return low == TRUE || low == high ? high : find(AND, low, high);
  }

  int or(int first, int second) {
    return not(and(not(first), not(second)));
  }

  /** The operands of the node are never negated. */
  int xor(int first, int second) {
    int low = positive(variable(Math.min(first, second)));
    int high = positive(variable(Math.max(first, second)));
    int wire = low == high ? FALSE : low == FALSE ? high : find(XOR, low, high);
    return wire ^ sign(first) ^ sign(second);
  }

  /** Builds a truth table over the first few of some wires, by Davio's expansion. */
  int function(long table, int[] wires, int count) {
    if (table == 0 || table == -1) {
      return table == 0 ? FALSE : TRUE;
    }
    int last = count - 1;
    long ifFalse = table & ~COLUMNS[last];
    long ifTrue = table & COLUMNS[last];
    ifFalse |= ifFalse << (1 << last);
    ifTrue |= ifTrue >>> (1 << last);
    if (ifTrue == 0 || ifTrue == -1) {
      int negated = ifTrue == 0 ? 0 : 1;
      return and(not(wires[last]), function(ifFalse ^ ifTrue, wires, last)) ^ negated;
    }
    int change = and(wires[last], function(ifFalse ^ ifTrue, wires, last));
    return xor(function(ifFalse, wires, last), change);
  }

  void check(int wire) {
    if (wire != TRUE) {
      find(CHECK, wire, FALSE);
    }
  }

  /** Drops what only the building needs. */
  void seal() {
    wiresByKey = new LongIntHashMap();
  }

  /** Returns the checks and the nodes that they depend on. */
  BitSet checkedNodes() {
    BitSet checked = new BitSet();
    for (int node = size() - 1; node > 0; node--) {
      if (kind(node) == CHECK || checked.get(node)) {
        checked.set(node);
        checked.set(variable(first(node)));
        checked.set(variable(second(node)));
      }
    }
    checked.clear(0);
    return checked;
  }

  /** Adds the true gates to the true input nodes. */
  void evaluate(BitSet trueNodes) {
    for (int node = 1; node < size(); node++) {
      boolean first = holds(first(node), trueNodes);
      boolean second = holds(second(node), trueNodes);
      if (kind(node) == AND ? first && second : kind(node) == XOR && first != second) {
        trueNodes.set(node);
      }
    }
  }

  static boolean holds(int wire, BitSet trueNodes) {
    return trueNodes.get(variable(wire)) == (sign(wire) == 0);
  }

  private int find(int kind, int first, int second) {
    long key = (((long) kind << WIRE_BITS | first) << WIRE_BITS | second) * SCATTER;
    int wire = wiresByKey.getIfAbsent(key, FALSE);
    if (wire == FALSE) {
      wire = append(kind, first, second);
      wiresByKey.put(key, wire);
    }
    return wire;
  }

  private int append(int kind, int first, int second) {
    kinds.push(kind);
    firsts.push(first);
    seconds.push(second);
    return positive(kinds.size() - 1);
  }
}
