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

  /** For each neighbour the summed weight of the pairs. Empty in a graph without weights. */
  final float[] weights;

  /** Builds a graph without weights. */
  PrimalGraph(Pairs pairs, int highestVariable, double keptShare, WorkMeter meter) {
    this(pairs, highestVariable, keptShare, /* weighted= */ false, meter);
  }

  /**
   * Builds the graph.
   *
   * @param keptShare the share of the pairs to keep: below 1, a repeatable random choice of them
   */
  PrimalGraph(
      Pairs pairs, int highestVariable, double keptShare, boolean weighted, WorkMeter meter) {
    starts = new int[highestVariable + 2];
    pairs.forEach(thinned(this::countPair, keptShare));
    for (int variable = 1; variable < starts.length; variable++) {
      meter.spend(1);
      starts[variable] += starts[variable - 1];
    }
    // Each start now marks the end of its list, and moves down as the list is filled.
    neighbours = new int[starts[highestVariable + 1]];
    weights = new float[weighted ? neighbours.length : 0];
    pairs.forEach(thinned(weighted ? this::storeWeightedPair : this::storePair, keptShare));
    removeRepeats(meter);
  }

  int highestVariable() {
    return starts.length - 2;
  }

  int degree(int variable) {
    return starts[variable + 1] - starts[variable];
  }

  private static Pairs.Visitor thinned(Pairs.Visitor visitor, double keptShare) {
    if (keptShare >= 1) {
      return visitor;
    }
    Random random = new Random(0);
    return (first, second, weight) -> {
      if (random.nextFloat() < keptShare) {
        visitor.visit(first, second, weight);
      }
    };
  }

  private void countPair(int first, int second, float weight) {
    starts[first]++;
    starts[second]++;
  }

  private void storePair(int first, int second, float weight) {
    neighbours[--starts[first]] = second;
    neighbours[--starts[second]] = first;
  }

  private void storeWeightedPair(int first, int second, float weight) {
    storePair(first, second, weight);
    weights[starts[first]] = weight;
    weights[starts[second]] = weight;
  }

  private void removeRepeats(WorkMeter meter) {
    // One past where each vertex was last kept, which says whether that was in the present list.
    int[] keptBefore = new int[starts.length];
    boolean weighted = weights.length > 0;
    int kept = 0;
    for (int variable = 1; variable <= highestVariable(); variable++) {
      int from = starts[variable];
      int to = starts[variable + 1];
      meter.spend(1 + to - from);
      starts[variable] = kept;
      for (int arc = from; arc < to; arc++) {
        int neighbour = neighbours[arc];
        if (keptBefore[neighbour] <= starts[variable]) {
          if (weighted) {
            weights[kept] = weights[arc];
          }
          neighbours[kept++] = neighbour;
          keptBefore[neighbour] = kept;
        } else if (weighted) {
          weights[keptBefore[neighbour] - 1] += weights[arc];
        }
      }
    }
    starts[highestVariable() + 1] = kept;
  }
}
