package org.tutti.core.structure;

import java.util.Arrays;

/**
 * Finds communities of high modularity (Blondel and others 2008): vertices move to the neighbouring
 * community that gains most, each community becomes one vertex, and so on until none moves.
 *
 * <p>An instance is one such level. Only the neighbours of a vertex that has moved are tried again.
 */
final class Louvain {
  /** Bounds a level's work on graphs without structure, where vertices wander for long. */
  private static final int MAX_VISITS_PER_VERTEX = 20;

  /** Keeps rounding errors from moving a vertex to and fro. */
  private static final double LEAST_RELATIVE_GAIN = 1e-9;

  private final PrimalGraph graph;
  private final WorkMeter meter;
  private final int vertices;

  /** The weight of each vertex's edges, those that earlier levels merged into it included. */
  private final double[] strengths;

  private final double totalStrength;
  private final int[] communities;
  private final double[] communityStrengths;

  /** The weight from the visited vertex to each community that it touches. */
  private final double[] pull;

  private final int[] touched;

  private Louvain(PrimalGraph graph, double[] strengths, WorkMeter meter) {
    this.graph = graph;
    this.strengths = strengths;
    this.meter = meter;
    vertices = graph.highestVariable();
    communities = new int[vertices + 1];
    double total = 0;
    for (int vertex = 1; vertex <= vertices; vertex++) {
      communities[vertex] = vertex;
      total += strengths[vertex];
    }
    totalStrength = total;
    communityStrengths = strengths.clone();
    pull = new double[vertices + 1];
    touched = new int[vertices + 1];
  }

  /** Returns each vertex's community, counted from 1, or 0 for a vertex without an edge. */
  static int[] partition(PrimalGraph weighted, WorkMeter meter) {
    int[] partition = new int[weighted.highestVariable() + 1];
    double[] strengths = new double[partition.length];
    for (int vertex = 1; vertex < partition.length; vertex++) {
      meter.spend(1 + weighted.degree(vertex));
      partition[vertex] = vertex;
      for (int arc = weighted.starts[vertex]; arc < weighted.starts[vertex + 1]; arc++) {
        strengths[vertex] += weighted.weights[arc];
      }
    }
    Louvain level = new Louvain(weighted, strengths, meter);
    while (true) {
      level.moveVertices();
      double[] merged = level.renumber();
      for (int vertex = 1; vertex < partition.length; vertex++) {
        partition[vertex] = level.communities[partition[vertex]];
      }
      int count = merged.length - 1;
      if (count == level.vertices) {
        return partition;
      }
      level = new Louvain(contract(level.graph, level.communities, count, meter), merged, meter);
    }
  }

  /** Returns the weighted graph that has one vertex for each community. */
  static PrimalGraph contract(PrimalGraph graph, int[] communities, int count, WorkMeter meter) {
    Pairs crossings =
        visitor -> {
          for (int vertex = 1; vertex <= graph.highestVariable(); vertex++) {
            meter.spend(1 + graph.degree(vertex));
            for (int arc = graph.starts[vertex]; arc < graph.starts[vertex + 1]; arc++) {
              int other = communities[graph.neighbours[arc]];
              if (communities[vertex] < other) {
                visitor.visit(communities[vertex], other, graph.weights[arc]);
              }
            }
          }
        };
    return new PrimalGraph(crossings, count, 1, /* weighted= */ true, meter);
  }

  private void moveVertices() {
    boolean[] settled = new boolean[vertices + 1];
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_VISITS_PER_VERTEX; sweep++) {
      moved = false;
      for (int vertex = 1; vertex <= vertices; vertex++) {
        meter.spend(1);
        if (!settled[vertex] && move(vertex)) {
          moved = true;
          for (int arc = graph.starts[vertex]; arc < graph.starts[vertex + 1]; arc++) {
            int neighbour = graph.neighbours[arc];
            settled[neighbour] &= communities[neighbour] == communities[vertex];
          }
        }
        settled[vertex] = true;
      }
    }
  }

  /** Puts a vertex in its best community, and returns whether that is another one. */
  private boolean move(int vertex) {
    meter.spend(2 * graph.degree(vertex));
    int count = 0;
    for (int arc = graph.starts[vertex]; arc < graph.starts[vertex + 1]; arc++) {
      int community = communities[graph.neighbours[arc]];
      if (pull[community] == 0) {
        touched[count++] = community;
      }
      pull[community] += graph.weights[arc];
    }
    int old = communities[vertex];
    communityStrengths[old] -= strengths[vertex];
    int best = old;
    double bestGain = gain(vertex, old) + LEAST_RELATIVE_GAIN * strengths[vertex];
    for (int index = 0; index < count; index++) {
      int community = touched[index];
      double gain = gain(vertex, community);
      if (gain > bestGain) {
        best = community;
        bestGain = gain;
      }
      pull[community] = 0;
    }
    communities[vertex] = best;
    communityStrengths[best] += strengths[vertex];
    return best != old;
  }

  /** Returns the weight that joining would put inside a community, less what chance would. */
  private double gain(int vertex, int community) {
    return pull[community] - strengths[vertex] * communityStrengths[community] / totalStrength;
  }

  /** Numbers the communities from 1 without gaps, and returns their strengths. */
  private double[] renumber() {
    int[] numbers = new int[vertices + 1];
    double[] merged = new double[vertices + 1];
    int count = 0;
    for (int vertex = 1; vertex <= vertices; vertex++) {
      int community = communities[vertex];
      if (numbers[community] == 0 && strengths[vertex] > 0) {
        numbers[community] = ++count;
      }
      communities[vertex] = numbers[community];
      merged[numbers[community]] += strengths[vertex];
    }
    return Arrays.copyOf(merged, count + 1);
  }
}
