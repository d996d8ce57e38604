package org.tutti.core.simplify.base;

import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.Hashing;

/**
 * Decides whether clauses make an XOR. Every technique that looks for XORs shows its clauses here.
 *
 * <p>A clause forbids the assignments in which its negated variables are true and its others false.
 * Such an assignment is a pattern, with bit i for the base clause's i-th variable. The clauses make
 * an XOR if they forbid every pattern of one parity.
 */
public final class XorMatcher {
  public static final int MAX_SIZE = 10;

  private final int[] variables = new int[MAX_SIZE];
  private final boolean[] forbidden = new boolean[1 << MAX_SIZE];
  private final int[] countByParity = new int[2];
  private int size;
  private int baseParity;

  /** Returns a hash of a clause's variables, to sort the clauses of an XOR next to each other. */
  public static int hashVariables(int[] literals, int from, int size) {
    long hash = 0;
    for (int position = from; position < from + size; position++) {
      hash += Hashing.mix(variable(literals[position]));
    }
    return (int) hash;
  }

  /** Starts over, with the variables of a base clause and nothing forbidden. */
  public void start(int[] literals, int from, int size) {
    this.size = size;
    baseParity = 0;
    for (int place = 0; place < size; place++) {
      variables[place] = variable(literals[from + place]);
      baseParity ^= sign(literals[from + place]);
    }
    Arrays.fill(forbidden, 0, 1 << size, false);
    Arrays.fill(countByParity, 0);
  }

  /**
   * Notes a clause, which may be shorter than the base. Returns false if it has other variables.
   */
  public boolean add(int[] literals, int from, int count) {
    int pattern = 0;
    int free = (1 << size) - 1;
    for (int position = from; position < from + count; position++) {
      int place = placeOf(variable(literals[position]));
      if (place == size) {
        return false;
      }
      pattern |= sign(literals[position]) << place;
      free &= ~(1 << place);
    }
    for (int subset = free; subset > 0; subset = (subset - 1) & free) {
      forbid(pattern | subset);
    }
    forbid(pattern);
    return true;
  }

  /** Returns how many clauses of the base's own XOR have been noted. */
  public int clausesLikeBase() {
    return countByParity[baseParity];
  }

  /** Returns whether the clauses force the number of true variables to be odd, or to be even. */
  public boolean forces(boolean odd) {
    return countByParity[odd ? 0 : 1] == 1 << (size - 1);
  }

  public boolean forbids(int pattern) {
    return forbidden[pattern];
  }

  public int variableAt(int place) {
    return variables[place];
  }

  private int placeOf(int variable) {
    int place = 0;
    while (place < size && variables[place] != variable) {
      place++;
    }
    return place;
  }

  private void forbid(int pattern) {
    if (!forbidden[pattern]) {
      forbidden[pattern] = true;
      countByParity[Integer.bitCount(pattern) & 1]++;
    }
  }
}
