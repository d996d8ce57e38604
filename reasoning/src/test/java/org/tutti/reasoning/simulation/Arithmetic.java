package org.tutti.reasoning.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;

/** Formulas about the product of two numbers, whose bits are the first variables. */
final class Arithmetic {
  private final Formula.Builder builder = new Formula.Builder();
  private final int[] left;
  private final int[] right;
  private final int zero;
  private int variables;

  private Arithmetic(int width) {
    left = IntStream.rangeClosed(1, width).toArray();
    right = IntStream.rangeClosed(width + 1, 2 * width).toArray();
    variables = 2 * width;
    zero = ++variables;
    builder.addClause(-zero);
  }

  /** Says that two numbers of some width have this product. */
  static Formula factors(int width, long product) {
    Arithmetic circuit = new Arithmetic(width);
    int[] bits = circuit.times(circuit.left, circuit.right);
    for (int place = 0; place < bits.length; place++) {
      circuit.builder.addClause((product >> place & 1) == 0 ? -bits[place] : bits[place]);
    }
    return circuit.builder.build();
  }

  /** Says that the order of two factors matters. */
  static Formula notCommutative(int width) {
    Arithmetic circuit = new Arithmetic(width);
    int[] one = circuit.times(circuit.left, circuit.right);
    int[] other = circuit.times(circuit.right, circuit.left);
    Arrays.setAll(one, place -> circuit.xor(one[place], other[place]));
    circuit.builder.addClause(one);
    return circuit.builder.build();
  }

  private int[] times(int[] first, int[] second) {
    int[] sum = new int[2 * first.length];
    Arrays.fill(sum, zero);
    for (int row = 0; row < second.length; row++) {
      int carry = zero;
      for (int column = 0; column < first.length; column++) {
        int term = and(first[column], second[row]);
        int old = sum[row + column];
        int half = xor(old, term);
        sum[row + column] = xor(half, carry);
        carry = -and(-and(old, term), -and(half, carry));
      }
      sum[row + first.length] = carry;
    }
    return sum;
  }

  private int and(int first, int second) {
    builder.addClause(++variables, -first, -second);
    builder.addClause(-variables, first);
    builder.addClause(-variables, second);
    return variables;
  }

  private int xor(int first, int second) {
    variables++;
    for (int sign : new int[] {1, -1}) {
      builder.addClause(-variables, sign * first, sign * second);
      builder.addClause(variables, sign * first, -sign * second);
    }
    return variables;
  }
}
