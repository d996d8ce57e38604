package org.tutti.portfolio.encoding;

/**
 * Encodes "at most k of these literals" in clauses, by whichever is smallest of pairs, a sequential
 * counter (Sinz 2005) and a {@link Unary} network. Under each, unit propagation makes the other
 * literals false once k are true.
 */
final class Cardinality {
  private static final int MOST_PAIRWISE = 6;
  private static final long CLAUSES_PER_REGISTER = 2;

  private final ClauseSink sink;

  Cardinality(ClauseSink sink) {
    this.sink = sink;
  }

  /** Takes a bound that is at least 0, and less than the number of literals. */
  void atMost(int bound, int[] literals) {
    int count = literals.length;
    if (bound == 0) {
      for (int literal : literals) {
        sink.demand(-literal);
      }
    } else if (bound == count - 1) {
      sink.demand(IntArrays.negated(literals));
    } else if (bound == 1 && count <= MOST_PAIRWISE) {
      excludePairs(literals);
    } else if (CLAUSES_PER_REGISTER * bound * (count - bound) <= Unary.size(count, bound + 1L)) {
      count(bound, literals);
    } else {
      sink.demand(-new Unary(sink).count(literals, bound + 1)[bound]);
    }
  }

  private void excludePairs(int[] literals) {
    for (int first = 0; first < literals.length; first++) {
      for (int second = 0; second < first; second++) {
        sink.demand(-literals[first], -literals[second]);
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
        sink.demand(-literal, -registers[bound]);
      }
      int lowest = Math.max(1, bound + 1 - (literals.length - seen));
      for (int sum = Math.min(seen, bound); sum >= lowest; sum--) {
        int register = sink.newVariable();
        if (sum < seen) {
          sink.define(-registers[sum], register);
        }
        if (sum == 1) {
          sink.define(-literal, register);
        } else {
          sink.define(-literal, -registers[sum - 1], register);
        }
        registers[sum] = register;
      }
    }
  }
}
