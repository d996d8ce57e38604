package org.tutti.sat4j;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.IVecInt;

/** The variables as Sat4j counts them: declared, reserved, or mentioned in a constraint. */
final class Vocabulary {
  private static final int MOST_VARIABLES = 200_000_000;

  private final BitSet mentioned = new BitSet();
  private @Nullable BitSet frozen;
  private int declared;
  private int highest;

  /** Copies a vector, whose own array may be longer than it. */
  static int[] literalsOf(IVecInt vector) {
    int[] literals = new int[vector.size()];
    for (int index = 0; index < literals.length; index++) {
      literals[index] = requireValid(vector.get(index));
    }
    return literals;
  }

  void declare(int count) {
    declared = count;
    highest = Math.max(highest, count);
  }

  int reserve() {
    return ++highest;
  }

  void mention(int literal) {
    int variable = Math.abs(requireValid(literal));
    if (!mentioned.get(variable)) {
      mentioned.set(variable);
      highest = Math.max(highest, variable);
      frozen = null;
    }
  }

  /** Mentions a vector's literals, and returns a copy of them. */
  int[] mention(IVecInt vector) {
    int[] literals = literalsOf(vector);
    for (int literal : literals) {
      mention(literal);
    }
    return literals;
  }

  /** Returns the highest variable that is the user's own, and no tool's. */
  int visible() {
    return declared == 0 ? highest : declared;
  }

  int highest() {
    return highest;
  }

  /** Returns the variables mentioned so far, in a set that never changes. */
  BitSet mentioned() {
    if (frozen == null) {
      frozen = (BitSet) mentioned.clone();
    }
    return frozen;
  }

  private static int requireValid(int literal) {
    if (literal == 0 || literal > MOST_VARIABLES || literal < -MOST_VARIABLES) {
      throw new IllegalArgumentException(
          literal + " is not a literal: variables run from 1 to " + MOST_VARIABLES);
    }
    return literal;
  }
}
