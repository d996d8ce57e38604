package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tutti.reasoning.bdd.Diagram;

/** Says that the positive weights of the true ones among some ascending literals reach a bound. */
final class Inequality {
  final int[] literals;
  final int[] weights;
  final int bound;

  private Inequality(int[] literals, int[] weights, int size, int bound) {
    this.literals = Arrays.copyOf(literals, size);
    this.weights = Arrays.copyOf(weights, size);
    this.bound = bound;
  }

  /** Takes literals of distinct variables, in any order. */
  static Inequality atLeast(int bound, int[] literals, int size) {
    int[] ones = new int[size];
    Arrays.fill(ones, 1);
    Inequality inequality = new Inequality(literals, ones, size, bound);
    Arrays.sort(inequality.literals);
    return inequality;
  }

  static Inequality atMost(int bound, int[] literals, int size) {
    int[] negations = new int[size];
    for (int index = 0; index < size; index++) {
      negations[index] = not(literals[index]);
    }
    return atLeast(size - bound, negations, size);
  }

  int size() {
    return literals.length;
  }

  /** Returns how much weight may be false. A contradiction has less than none. */
  long slack() {
    long total = 0;
    for (int weight : weights) {
      total += weight;
    }
    return total - bound;
  }

  /** Returns 0 for a literal that is not here. */
  int weightOf(int literal) {
    int index = Arrays.binarySearch(literals, literal);
    return index < 0 ? 0 : weights[index];
  }

  /** Returns the sum of two multiples, in which a literal and its negation add up to 1. */
  Inequality plus(int factor, Inequality other, int otherFactor) {
    int[] terms = new int[size() + other.size()];
    int[] sums = new int[terms.length];
    int sumBound = factor * bound + otherFactor * other.bound;
    int count = 0;
    int left = 0;
    int right = 0;
    while (left < size() || right < other.size()) {
      int variable = Math.min(variableAt(left), other.variableAt(right));
      int[] bySign = new int[2];
      if (variableAt(left) == variable) {
        bySign[literals[left] & 1] += factor * weights[left++];
      }
      if (other.variableAt(right) == variable) {
        bySign[other.literals[right] & 1] += otherFactor * other.weights[right++];
      }
      sumBound -= Math.min(bySign[0], bySign[1]);
      if (bySign[0] != bySign[1]) {
        terms[count] = 2 * variable + (bySign[0] > bySign[1] ? 0 : 1);
        sums[count++] = Math.abs(bySign[0] - bySign[1]);
      }
    }
    return new Inequality(terms, sums, count, sumBound);
  }

  /** Takes the other literals to be true. */
  Inequality restrictedTo(IntPredicate kept) {
    int[] terms = new int[size()];
    int[] keptWeights = new int[size()];
    int rest = bound;
    int count = 0;
    for (int index = 0; index < size(); index++) {
      if (kept.test(literals[index])) {
        terms[count] = literals[index];
        keptWeights[count++] = weights[index];
      } else {
        rest -= weights[index];
      }
    }
    return new Inequality(terms, keptWeights, count, rest);
  }

  /** Divides by the weights' common divisor, and rounds the bound up. */
  Inequality divided() {
    int divisor = 0;
    for (int weight : weights) {
      divisor = greatestCommonDivisor(weight, divisor);
    }
    if (divisor <= 1) {
      return this;
    }
    int[] quotients = new int[size()];
    for (int index = 0; index < size(); index++) {
      quotients[index] = weights[index] / divisor;
    }
    return new Inequality(literals, quotients, size(), -Math.floorDiv(-bound, divisor));
  }

  Diagram diagram() {
    return Diagram.threshold(literals, weights, bound);
  }

  static int greatestCommonDivisor(int first, int second) {
    return second == 0 ? first : greatestCommonDivisor(second, first % second);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inequality that
        && bound == that.bound
        && Arrays.equals(literals, that.literals)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(literals) + bound;
  }

  private int variableAt(int index) {
    return index < size() ? variable(literals[index]) : Integer.MAX_VALUE;
  }
}
