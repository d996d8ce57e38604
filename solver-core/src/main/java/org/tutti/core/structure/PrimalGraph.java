package org.tutti.core.structure;

import java.util.Random;

/**
 * One vertex per DIMACS variable and one edge per pair that shares a clause, however often.
 *
 * <p>The neighbours of {@code v} are {@code neighbours[starts[v]]} up to, but without, {@code
 * neighbours[starts[v + 1]]}. Nobody changes the arrays once the graph is built.
 */
final class PrimalGraph {
  final int[] starts;
  final int[] neighbours;

  /**
   * Builds the graph.
   *
   * @param keptShare the share of the pairs to keep: below 1, a repeatable random choice of them
   */
  PrimalGraph(ClausePairs pairs, int highestVariable, double keptShare, WorkMeter meter) {
    starts = new int[highestVariable + 2];
    pairs.forEach(thinned(this::countPair, keptShare));
    for (int variable = 1; variable < starts.length; variable++) {
      meter.spend(1);
      starts[variable] += starts[variable - 1];
    }
    // Each start now marks the end of its list, and moves down as the list is filled.
    neighbours = new int[starts[highestVariable + 1]];
    pairs.forEach(thinned(this::storePair, keptShare));
    removeRepeats(meter);
  }

  int highestVariable() {
    return starts.length - 2;
  }

  int degree(int variable) {
    return starts[variable + 1] - starts[variable];
  }

  private static ClausePairs.Visitor thinned(ClausePairs.Visitor visitor, double keptShare) {
    if (keptShare >= 1) {
      return visitor;
    }
    Random random = new Random(0);
    return (first, second) -> {
      if (random.nextFloat() < keptShare) {
        visitor.visit(first, second);
      }
    };
  }

  private void countPair(int first, int second) {
    starts[first]++;
    starts[second]++;
  }

  private void storePair(int first, int second) {
    neighbours[--starts[first]] = second;
    neighbours[--starts[second]] = first;
  }

  private void removeRepeats(WorkMeter meter) {
    int[] lastSeenFrom = new int[starts.length];
    int kept = 0;
    for (int variable = 1; variable <= highestVariable(); variable++) {
      int from = starts[variable];
      int to = starts[variable + 1];
      meter.spend(1 + to - from);
      starts[variable] = kept;
      for (int arc = from; arc < to; arc++) {
        int neighbour = neighbours[arc];
        if (lastSeenFrom[neighbour] != variable) {
          lastSeenFrom[neighbour] = variable;
          neighbours[kept++] = neighbour;
        }
      }
    }
    starts[highestVariable() + 1] = kept;
  }
}
