package org.tutti.portfolio.encoding;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An immutable weighted sum of literals, plus a constant. Its weights are positive and fall, and
 * each variable has one term at most.
 *
 * <p>Each value fits a long. The sum of an objective may be {@link #isWide wide}, so the distance
 * between two of its values is an unsigned long, as is the value of its terms without the constant.
 */
public final class Sum {
  private final long[] weights;
  private final int[] literals;
  private final long constant;
  private final long total;

  private Sum(long[] weights, int[] literals, long constant) {
    this.weights = weights;
    this.literals = literals;
    this.constant = constant;
    long sum = 0;
    for (long weight : weights) {
      sum += weight;
    }
    total = sum;
  }

  /** Counts the true literals, each as often as it is given. */
  public static Sum of(int[] literals) {
    long[] weights = new long[literals.length];
    Arrays.fill(weights, 1);
    return of(weights, literals);
  }

  /** Takes weights of any sign, and variables that repeat. Their merged weights must fit a long. */
  public static Sum of(long[] weights, int[] literals) {
    long[] byVariable = new long[literals.length];
    for (int index = 0; index < literals.length; index++) {
      byVariable[index] = (long) Math.abs(literals[index]) << Integer.SIZE | index;
    }
    Arrays.sort(byVariable);
    long[] mergedWeights = new long[literals.length];
    int[] merged = new int[literals.length];
    int count = 0;
    long constant = 0;
    int next = 0;
    while (next < literals.length) {
      int variable = Math.abs(literals[(int) byVariable[next]]);
      long ifTrue = 0;
      long ifFalse = 0;
      while (next < literals.length && byVariable[next] >> Integer.SIZE == variable) {
        int index = (int) byVariable[next++];
        ifTrue += literals[index] > 0 ? weights[index] : 0;
        ifFalse += literals[index] < 0 ? weights[index] : 0;
      }
      constant += Math.min(ifTrue, ifFalse);
      if (ifTrue != ifFalse) {
        mergedWeights[count] = Math.abs(ifTrue - ifFalse);
        merged[count++] = ifTrue > ifFalse ? variable : -variable;
      }
    }
    return sorted(Arrays.copyOf(mergedWeights, count), Arrays.copyOf(merged, count), constant);
  }

  public int size() {
    return literals.length;
  }

  public long weight(int index) {
    return weights[index];
  }

  public int literal(int index) {
    return literals[index];
  }

  public int[] literals() {
    return literals.clone();
  }

  /** Returns the least value, which is the constant. */
  public long least() {
    return constant;
  }

  /** Returns the greatest value. */
  public long most() {
    return constant + total;
  }

  /** Returns whether the weights add up to more than a signed long holds. */
  boolean isWide() {
    return total < 0;
  }

  /** Returns the value where these literals are true. */
  public long valueIn(IntPredicate holds) {
    long value = constant;
    for (int index = 0; index < literals.length; index++) {
      value += holds.test(literals[index]) ? weights[index] : 0;
    }
    return value;
  }

  /** Returns the same sum of other literals, whose variables must differ too. */
  public Sum renamed(IntUnaryOperator names) {
    int[] renamed = new int[literals.length];
    Arrays.setAll(renamed, index -> names.applyAsInt(literals[index]));
    return new Sum(weights, renamed, constant);
  }

  /** Returns this sum plus a constant, which must not make any value overflow. */
  public Sum plus(long more) {
    return new Sum(weights, literals, constant + more);
  }

  /** Returns minus this sum. */
  Sum negated() {
    return new Sum(weights, IntArrays.negated(literals), -most());
  }

  /** Returns the terms from an index on, without the constant. */
  Sum tail(int from) {
    return new Sum(
        Arrays.copyOfRange(weights, from, size()), Arrays.copyOfRange(literals, from, size()), 0);
  }

  /** Returns the terms with no weight above a limit. */
  Sum capped(long limit) {
    long[] capped = new long[size()];
    Arrays.setAll(capped, index -> Math.min(weights[index], limit));
    return new Sum(capped, literals, 0);
  }

  /** Returns the terms, with each weight divided by their {@link #divisor}. */
  Sum reduced() {
    long divisor = divisor();
    long[] divided = new long[size()];
    Arrays.setAll(divided, index -> weights[index] / divisor);
    return new Sum(divided, literals, 0);
  }

  /** Returns the greatest common divisor of the weights, or 1 without any. */
  long divisor() {
    long divisor = 0;
    for (long weight : weights) {
      long rest = weight;
      while (rest != 0) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    return Math.max(1, divisor);
  }

  /** Returns how many terms weigh more than this unsigned long. They come first. */
  int countAbove(long weight) {
    int count = 0;
    while (count < size() && Long.compareUnsigned(weights[count], weight) > 0) {
      count++;
    }
    return count;
  }

  /** Returns how many bits the greatest weight has. */
  int bits() {
    return size() == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(weights[0]);
  }

  /** Returns the literals whose weight has a bit set. */
  int[] withBit(int bit) {
    return IntStream.range(0, size())
        .filter(index -> (weights[index] >> bit & 1) != 0)
        .map(index -> literals[index])
        .toArray();
  }

  private static Sum sorted(long[] weights, int[] literals, long constant) {
    long[] rising = weights.clone();
    Arrays.sort(rising);
    int count = weights.length;
    long[] falling = new long[count];
    int[] ordered = new int[count];
    // A search for equal weights always ends at the same index, which can so count their places.
    int[] nextPlace = new int[count];
    for (int index = 0; index < count; index++) {
      falling[count - 1 - index] = rising[index];
      nextPlace[Arrays.binarySearch(rising, rising[index])] = count - 1 - index;
    }
    for (int index = 0; index < count; index++) {
      ordered[nextPlace[Arrays.binarySearch(rising, weights[index])]++] = literals[index];
    }
    return new Sum(falling, ordered, constant);
  }
}
