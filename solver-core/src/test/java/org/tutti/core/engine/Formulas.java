package org.tutti.core.engine;

import java.util.Random;
import org.tutti.formats.formula.Formula;

/** Generated formulas whose answers are known by construction. */
final class Formulas {
  private final Formula.Builder builder = new Formula.Builder();
  private int variables;

  private Formulas() {}

  /** One pigeon more than holes, with pairwise at-most-one constraints: unsatisfiable. */
  static Formula pigeonhole(int holes) {
    Formula.Builder builder = new Formula.Builder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      for (int hole = 1; hole <= holes; hole++) {
        builder.add(pigeon * holes + hole);
      }
      builder.add(0);
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          builder.addClause(-(pigeon * holes + hole), -(other * holes + hole));
        }
      }
    }
    return builder.build();
  }

  /** Uniform random 3-SAT, which is hardest near 4.26 clauses per variable. */
  static Formula random(int variables, double ratio, long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < ratio * variables; clause++) {
      builder.addClause(
          random
              .ints(1, variables + 1)
              .distinct()
              .limit(3)
              .map(variable -> random.nextBoolean() ? variable : -variable)
              .toArray());
    }
    return builder.build();
  }

  /** Claims that two copies of a multiplier differ: unsatisfiable. */
  static Formula miterOfCopies(int bits) {
    return miter(bits, false, false);
  }

  /** The same for multipliers whose adders compute their carries differently. */
  static Formula miterOfUnlikeAdders(int bits) {
    return miter(bits, true, false);
  }

  /** Claims that multiplication is not commutative: unsatisfiable, and only by search. */
  static Formula commutativity(int bits) {
    return miter(bits, false, true);
  }

  /** Asks for two factors of a number, each of the given width. */
  static Formula factoring(int bits, long product) {
    Formulas circuit = new Formulas();
    int[] outputs = circuit.multiply(circuit.inputs(bits), circuit.inputs(bits), false);
    for (int bit = 0; bit < outputs.length; bit++) {
      circuit.builder.addClause((product >> bit & 1) == 0 ? -outputs[bit] : outputs[bit]);
    }
    return circuit.builder.build();
  }

  private static Formula miter(int bits, boolean unlike, boolean swapped) {
    Formulas circuit = new Formulas();
    int[] left = circuit.inputs(bits);
    int[] right = circuit.inputs(bits);
    int[] first = circuit.multiply(left, right, false);
    int[] second = circuit.multiply(swapped ? right : left, swapped ? left : right, unlike);
    int[] differences = new int[first.length];
    for (int bit = 0; bit < first.length; bit++) {
      differences[bit] = circuit.xor(first[bit], second[bit]);
    }
    circuit.builder.addClause(differences);
    return circuit.builder.build();
  }

  private int[] inputs(int bits) {
    int[] inputs = new int[bits];
    for (int bit = 0; bit < bits; bit++) {
      inputs[bit] = ++variables;
    }
    return inputs;
  }

  private int[] multiply(int[] left, int[] right, boolean carriesByAnd) {
    int[] sum = inputs(2 * left.length);
    for (int zero : sum) {
      builder.addClause(-zero);
    }
    for (int row = 0; row < right.length; row++) {
      int carry = sum[row + left.length];
      for (int column = 0; column < left.length; column++) {
        int addend = and(left[column], right[row]);
        int old = sum[row + column];
        int differ = xor(old, addend);
        sum[row + column] = xor(differ, carry);
        carry =
            carriesByAnd
                ? -and(-and(old, addend), -and(differ, carry))
                : ifThenElse(differ, carry, addend);
      }
      sum[row + left.length] = carry;
    }
    return sum;
  }

  private int and(int first, int second) {
    int output = ++variables;
    builder.addClause(-output, first);
    builder.addClause(-output, second);
    builder.addClause(output, -first, -second);
    return output;
  }

  private int xor(int first, int second) {
    return ifThenElse(first, -second, second);
  }

  private int ifThenElse(int condition, int then, int otherwise) {
    int output = ++variables;
    builder.addClause(-condition, -then, output);
    builder.addClause(-condition, then, -output);
    builder.addClause(condition, -otherwise, output);
    builder.addClause(condition, otherwise, -output);
    return output;
  }
}
