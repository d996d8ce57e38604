package org.tutti.portfolio.encoding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tree of unary counters that grows a digit when it is asked for (Martins and others 2014). */
public final class Totalizer {
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;
  private final int size;
  private int[] digits = {};

  /** Counts at least one literal. */
  public Totalizer(int[] literals) {
    size = literals.length;
    if (size == 1) {
      left = null;
      right = null;
      digits = literals;
    } else {
      left = new Totalizer(Arrays.copyOf(literals, size / 2));
      right = new Totalizer(Arrays.copyOfRange(literals, size / 2, size));
    }
  }

  /** Returns how many literals it counts. */
  public int size() {
    return size;
  }

  /** Returns a literal that is forced true once so many are, from 1 up to the size. */
  public int atLeast(int count, ClauseSink sink) {
    int known = digits.length;
    if (count > known && left != null && right != null) {
      left.atLeast(Math.min(count, left.size), sink);
      right.atLeast(Math.min(count, right.size), sink);
      digits = Arrays.copyOf(digits, count);
      for (int digit = known; digit < count; digit++) {
        digits[digit] = sink.newVariable();
      }
      Unary.defineDigits(left.digits, right.digits, digits, known, sink);
    }
    return digits[count - 1];
  }
}
