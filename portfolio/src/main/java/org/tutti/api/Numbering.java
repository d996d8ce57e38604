package org.tutti.api;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.Formula;

/**
 * Gives the user's variables inner numbers, among which Tutti's own take their place unseen. So any
 * number is the user's to use at any time. Until there is an own variable, the two agree.
 */
final class Numbering {
  /** The inner numbers of the user's variables above {@link #unmoved}, which rise. */
  private final IntStack moved = new IntStack();

  private int unmoved;
  private int highestInner;

  /** The variables at one time, for any thread. It can share the table, which only grows. */
  static final class Snapshot {
    private final int unmoved;
    private final int variables;
    private final int[] moved;

    private Snapshot(Numbering numbering) {
      unmoved = numbering.unmoved;
      variables = numbering.variables();
      moved = numbering.moved.items();
    }

    int variables() {
      return variables;
    }

    int inner(int variable) {
      return variable <= unmoved ? variable : moved[variable - unmoved - 1];
    }
  }

  /** Returns the highest variable of some literals, or throws if one is not valid. */
  static int requireValid(int... literals) {
    int highest = 0;
    for (int literal : literals) {
      if (literal == 0) {
        throw new IllegalArgumentException(
            "0 is not a literal: variables count from 1, and a list takes no closing 0");
      }
      if (literal > Formula.MAX_VARIABLES || literal < -Formula.MAX_VARIABLES) {
        throw new IllegalArgumentException(
            "literal "
                + literal
                + " is beyond the limit of "
                + Formula.MAX_VARIABLES
                + " variables");
      }
      highest = Math.max(highest, Math.abs(literal));
    }
    return highest;
  }

  int variables() {
    return unmoved + moved.size();
  }

  int highestInner() {
    return highestInner;
  }

  Snapshot snapshot() {
    return new Snapshot(this);
  }

  /** Declares the user's next variable, and returns it. */
  int newVariable() {
    declare(variables() + 1);
    return variables();
  }

  /** Returns an inner number that no user's variable will get. */
  int newOwnVariable() {
    requireRoom(1);
    return ++highestInner;
  }

  /** Makes the user's variables up to this one exist. */
  void declare(int variable) {
    int added = variable - variables();
    if (added <= 0) {
      return;
    }
    requireRoom(added);
    if (highestInner == unmoved) {
      unmoved = variable;
      highestInner = variable;
    }
    while (variables() < variable) {
      moved.push(++highestInner);
    }
  }

  /** Returns a copy in inner numbers. If a literal is not valid, it throws and changes nothing. */
  int[] inner(int[] literals) {
    int[] inner = literals.clone();
    int highest = requireValid(inner);
    declare(highest);
    for (int index = 0; highest > unmoved && index < inner.length; index++) {
      inner[index] = inner(inner[index]);
    }
    return inner;
  }

  /** Returns a declared literal in inner numbers. */
  int inner(int literal) {
    int variable = Math.abs(literal);
    return variable <= unmoved
        ? literal
        : Integer.signum(literal) * moved.get(variable - unmoved - 1);
  }

  /** Returns whether an inner literal is one of the user's. */
  boolean isUsers(int literal) {
    int variable = Math.abs(literal);
    return variable <= unmoved
        || Arrays.binarySearch(moved.items(), 0, moved.size(), variable) >= 0;
  }

  /** Turns inner literals of the user's variables back, in place. */
  int[] outer(int[] literals) {
    for (int index = 0; index < literals.length; index++) {
      int variable = Math.abs(literals[index]);
      if (variable > unmoved) {
        int place = Arrays.binarySearch(moved.items(), 0, moved.size(), variable);
        literals[index] = Integer.signum(literals[index]) * (unmoved + place + 1);
      }
    }
    return literals;
  }

  private void requireRoom(int added) {
    if (added > Formula.MAX_VARIABLES - highestInner) {
      throw new IllegalArgumentException(
          "beyond the limit of "
              + Formula.MAX_VARIABLES
              + " variables, those of encodings included");
    }
  }
}
