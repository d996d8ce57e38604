package org.tutti.portfolio.encoding;

import java.util.Arrays;

/**
 * Counts in unary: digit i of a number, from 0, is forced true once more than i inputs are. Short
 * numbers are merged directly, as in a totalizer (Bailleux, Boufkhad 2003), and long ones by odd
 * and even digits (Batcher 1968), as Abío and others combined them in 2013.
 */
final class Unary {
  /** Up to this product of the two lengths, a direct merge is about as small, and shallower. */
  private static final int MOST_DIRECT = 100;

  private final ClauseSink sink;

  Unary(ClauseSink sink) {
    this.sink = sink;
  }

  /** Returns about how many clauses count this many literals up to a limit. */
  static long size(long count, long limit) {
    int depth = Long.SIZE - Long.numberOfLeadingZeros(Math.min(count, limit));
    return count * depth * depth + 2 * count;
  }

  /** Returns the count of the true literals, cut off after so many digits. */
  int[] count(int[] literals, int limit) {
    if (literals.length <= 1) {
      return literals;
    }
    int middle = literals.length / 2;
    return merge(
        count(Arrays.copyOf(literals, middle), limit),
        count(Arrays.copyOfRange(literals, middle, literals.length), limit),
        limit);
  }

  /** Returns the sum of two numbers, cut off after so many digits. */
  int[] merge(int[] left, int[] right, int limit) {
    int[] first = Arrays.copyOf(left, Math.min(left.length, limit));
    int[] second = Arrays.copyOf(right, Math.min(right.length, limit));
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    int[] sum = new int[Math.min(first.length + second.length, limit)];
    if ((long) first.length * second.length <= MOST_DIRECT) {
      Arrays.setAll(sum, digit -> sink.newVariable());
      defineDigits(first, second, sum, 0, sink);
    } else {
      int[] odd = merge(everyOther(first, 0), everyOther(second, 0), limit / 2 + 1);
      int[] even = merge(everyOther(first, 1), everyOther(second, 1), limit / 2);
      interleave(odd, even, sum);
    }
    return sum;
  }

  /** Defines the digits of a sum from one on, by every way in which two numbers reach them. */
  static void defineDigits(int[] first, int[] second, int[] sum, int from, ClauseSink sink) {
    for (int digit = from; digit < sum.length; digit++) {
      int least = Math.max(0, digit + 1 - second.length);
      for (int ofFirst = least; ofFirst <= Math.min(first.length, digit + 1); ofFirst++) {
        int ofSecond = digit + 1 - ofFirst;
        if (ofFirst == 0) {
          sink.define(-second[digit], sum[digit]);
        } else if (ofSecond == 0) {
          sink.define(-first[digit], sum[digit]);
        } else {
          sink.define(-first[ofFirst - 1], -second[ofSecond - 1], sum[digit]);
        }
      }
    }
  }

  static int[] everyOther(int[] digits, int from) {
    int[] chosen = new int[(digits.length - from + 1) / 2];
    Arrays.setAll(chosen, index -> digits[from + 2 * index]);
    return chosen;
  }

  private void interleave(int[] odd, int[] even, int[] sum) {
    sum[0] = odd[0];
    for (int digit = 1; digit < sum.length; digit += 2) {
      int pair = digit / 2;
      if (pair + 1 == odd.length) {
        sum[digit] = even[pair];
      } else if (pair == even.length) {
        sum[digit] = odd[pair + 1];
      } else {
        sum[digit] = sink.newVariable();
        sink.define(-odd[pair + 1], sum[digit]);
        sink.define(-even[pair], sum[digit]);
        if (digit + 1 < sum.length) {
          sum[digit + 1] = sink.newVariable();
          sink.define(-odd[pair + 1], -even[pair], sum[digit + 1]);
        }
      }
    }
  }
}
