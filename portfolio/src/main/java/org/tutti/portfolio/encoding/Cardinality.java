package org.tutti.portfolio.encoding;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Encodes "at most k of these literals" in clauses, by whichever is smallest of pairs, a sequential
 * counter (Sinz 2005) and a sorting network (Batcher 1968). Under each, unit propagation makes the
 * other literals false once k are true.
 */
public final class Cardinality {
  private static final int MOST_PAIRWISE = 6;
  private static final int CLAUSES_PER_REGISTER = 2;
  private static final int CLAUSES_PER_COMPARATOR = 3;

  private final IntSupplier newVariable;
  private final Consumer<int[]> clauses;

  /** Makes an encoder that takes its own variables from one place and puts clauses in another. */
  public Cardinality(IntSupplier newVariable, Consumer<int[]> clauses) {
    this.newVariable = newVariable;
    this.clauses = clauses;
  }

  /** Counts a literal as often as it is given. A negative bound cannot be met. */
  public void atMost(long bound, int[] literals) {
    int count = literals.length;
    if (bound >= count) {
      return;
    }
    if (bound < 0) {
      clause();
    } else if (bound == 0) {
      for (int literal : literals) {
        clause(-literal);
      }
    } else if (bound == count - 1) {
      clause(negated(literals));
    } else if (bound == 1 && count <= MOST_PAIRWISE) {
      excludePairs(literals);
    } else if (CLAUSES_PER_REGISTER * bound * (count - bound) <= networkSize(count)) {
      count((int) bound, literals);
    } else {
      sort((int) bound, literals);
    }
  }

  public void atLeast(long bound, int[] literals) {
    atMost(literals.length - bound, negated(literals));
  }

  private void excludePairs(int[] literals) {
    for (int first = 0; first < literals.length; first++) {
      for (int second = 0; second < first; second++) {
        clause(-literals[first], -literals[second]);
      }
    }
  }

  /**
   * Register j is true if j of the literals so far are. Registers from which the remaining literals
   * could not exceed the bound are left out.
   */
  private void count(int bound, int[] literals) {
    int[] registers = new int[bound + 1];
    for (int seen = 1; seen <= literals.length; seen++) {
      int literal = literals[seen - 1];
      if (seen > bound) {
        clause(-literal, -registers[bound]);
      }
      int lowest = Math.max(1, bound + 1 - (literals.length - seen));
      for (int sum = Math.min(seen, bound); sum >= lowest; sum--) {
        int register = newVariable.getAsInt();
        if (sum < seen) {
          clause(-registers[sum], register);
        }
        if (sum == 1) {
          clause(-literal, register);
        } else {
          clause(-literal, -registers[sum - 1], register);
        }
        registers[sum] = register;
      }
    }
  }

  /** Sorts the true literals to the front, and makes the one behind the bound false. */
  private void sort(int bound, int[] literals) {
    int[] wires = literals.clone();
    int count = wires.length;
    for (int run = 1; run < count; run *= 2) {
      for (int gap = run; gap > 0; gap /= 2) {
        for (int start = gap % run; start + gap < count; start += 2 * gap) {
          for (int low = start; low < start + gap && low + gap < count; low++) {
            if (low / (2 * run) == (low + gap) / (2 * run)) {
              compare(wires, low, low + gap);
            }
          }
        }
      }
    }
    clause(-wires[bound]);
  }

  private void compare(int[] wires, int low, int high) {
    int either = newVariable.getAsInt();
    int both = newVariable.getAsInt();
    clause(-wires[low], either);
    clause(-wires[high], either);
    clause(-wires[low], -wires[high], both);
    wires[low] = either;
    wires[high] = both;
  }

  /** Returns about how many clauses sort this many literals. */
  private static long networkSize(int count) {
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    return CLAUSES_PER_COMPARATOR * (long) count * depth * depth / 4;
  }

  private void clause(int... literals) {
    clauses.accept(literals);
  }

  private static int[] negated(int[] literals) {
    return Arrays.stream(literals).map(literal -> -literal).toArray();
  }
}
