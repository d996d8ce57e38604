package org.tutti.reasoning.bdd;

import static org.tutti.core.state.Literals.positive;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.tutti.core.collections.IntStack;

/**
 * The binary decision diagram of one constraint, with the lowest variable on top. A node means "if
 * its literal then high else low", and is numbered after its children.
 */
public final class Diagram {
  static final int FALSE = 0;
  static final int TRUE = 1;
  static final int FIRST_NODE = 2;

  /** Three nodes make one key of a long. */
  static final int NODE_BITS = 20;

  /** Walks recurse once for each variable, and must fit a thread's stack. */
  private static final int MOST_VARIABLES = 1500;

  private final IntStack literals = new IntStack();
  private final IntStack highs = new IntStack();
  private final IntStack lows = new IntStack();
  private final boolean monotone;
  private int root = TRUE;

  private Diagram(int variables, boolean monotone) {
    if (variables > MOST_VARIABLES) {
      throw new ProofAbandonedException();
    }
    this.monotone = monotone;
    node(0, FALSE, FALSE);
    node(0, TRUE, TRUE);
  }

  /** Says that the number of true ones among these ascending variables is odd, or even. */
  public static Diagram parity(int[] variables, boolean odd) {
    Diagram diagram = new Diagram(variables.length, false);
    int wanted = odd ? FALSE : TRUE;
    int opposite = odd ? TRUE : FALSE;
    for (int index = variables.length - 1; index >= 0; index--) {
      int literal = positive(variables[index]);
      int below = wanted;
      wanted = diagram.node(literal, opposite, below);
      opposite = index == 0 ? FALSE : diagram.node(literal, below, opposite);
    }
    diagram.root = wanted;
    return diagram;
  }

  /**
   * Says that the positive weights of the true ones among these ascending literals reach a bound.
   */
  public static Diagram threshold(int[] literals, int[] weights, int bound) {
    Diagram diagram = new Diagram(literals.length, true);
    long total = 0;
    for (int weight : weights) {
      total += weight;
    }
    diagram.root = diagram.new Sum(literals, weights).reaches(0, bound, total);
    return diagram;
  }

  static Diagram alwaysTrue() {
    return new Diagram(0, true);
  }

  int root() {
    return root;
  }

  int size() {
    return literals.size();
  }

  /** Returns whether making a node's literal true never hurts. */
  boolean isMonotone() {
    return monotone;
  }

  int literal(int node) {
    return literals.get(node);
  }

  int high(int node) {
    return highs.get(node);
  }

  int low(int node) {
    return lows.get(node);
  }

  /** Returns the node's variable; the constants lie below every variable. */
  int level(int node) {
    return node < FIRST_NODE ? Integer.MAX_VALUE : literal(node) >> 1;
  }

  /** Returns what is left of a node once a literal, of its level or above, is true. */
  int given(int node, int literal) {
    if (level(node) != literal >> 1) {
      return node;
    }
    return literal(node) == literal ? high(node) : low(node);
  }

  private int node(int literal, int high, int low) {
    if (size() == 1 << NODE_BITS) {
      throw new ProofAbandonedException();
    }
    literals.push(literal);
    highs.push(high);
    lows.push(low);
    return size() - 1;
  }

  /** Makes one node for each position and each bound that can be left there. */
  private final class Sum {
    private final int[] terms;
    private final int[] weights;
    private final LongIntHashMap known = new LongIntHashMap();

    Sum(int[] terms, int[] weights) {
      this.terms = terms;
      this.weights = weights;
    }

    int reaches(int position, int bound, long available) {
      if (bound <= 0 || bound > available) {
        return bound <= 0 ? TRUE : FALSE;
      }
      long key = (long) position << Integer.SIZE | bound;
      int node = known.getIfAbsent(key, FALSE);
      if (node == FALSE) {
        long rest = available - weights[position];
        int high = reaches(position + 1, bound - weights[position], rest);
        node = node(terms[position], high, reaches(position + 1, bound, rest));
        known.put(key, node);
      }
      return node;
    }
  }
}
