package org.tutti.portfolio.encoding;

import java.util.Arrays;

/** Makes new arrays of literals from old ones. */
public final class IntArrays {
  private IntArrays() {}

  public static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int index = 0; index < literals.length; index++) {
      negated[index] = -literals[index];
    }
    return negated;
  }

  public static int[] joined(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns what follows the leading literals that some others have too, in the same order. */
  public static int[] afterPartOf(int[] others, int[] literals) {
    int matched = 0;
    for (int other : others) {
      matched += matched < literals.length && literals[matched] == other ? 1 : 0;
    }
    return Arrays.copyOfRange(literals, matched, literals.length);
  }

  public static int[] without(int[] literals, int index) {
    int[] rest = Arrays.copyOf(literals, literals.length - 1);
    System.arraycopy(literals, index + 1, rest, index, rest.length - index);
    return rest;
  }
}
