package org.tutti.core.state;

import java.util.Arrays;

/** Closes the gaps among the variables, keeping their order. Freed entries become zero. */
public final class Renumbering {
  private final int[] targets;
  private final int remaining;

  /** Drops every variable that the trail assigns. */
  public Renumbering(Trail trail, int variables) {
    targets = new int[variables];
    int next = 0;
    for (int variable = 0; variable < variables; variable++) {
      targets[variable] = trail.isAssigned(variable) ? Literals.NONE : next++;
    }
    remaining = next;
  }

  public int remaining() {
    return remaining;
  }

  /** Returns a variable's new number, or {@link Literals#NONE} if it is dropped. */
  public int variable(int old) {
    return targets[old];
  }

  /** Returns the new number of a literal that remains. */
  public int literal(int old) {
    assert targets[Literals.variable(old)] != Literals.NONE;
    return Literals.positive(targets[Literals.variable(old)]) | Literals.sign(old);
  }

  public void apply(byte[] table) {
    move(table);
    Arrays.fill(table, remaining, targets.length, (byte) 0);
  }

  public void apply(int[] table) {
    move(table);
    Arrays.fill(table, remaining, targets.length, 0);
  }

  public void apply(long[] table) {
    move(table);
    Arrays.fill(table, remaining, targets.length, 0);
  }

  public void apply(double[] table) {
    move(table);
    Arrays.fill(table, remaining, targets.length, 0);
  }

  /** Copies each run of remaining variables at once, which serves every type of array. */
  private void move(Object table) {
    int start = 0;
    for (int end = 0; end <= targets.length; end++) {
      if (end == targets.length || targets[end] == Literals.NONE) {
        if (start < end) {
          System.arraycopy(table, start, table, targets[start], end - start);
        }
        start = end + 1;
      }
    }
  }
}
