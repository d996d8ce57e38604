package org.tutti.core.structure;

import java.util.Arrays;
import java.util.Random;
import org.tutti.core.link.Centrality;

/**
 * Brandes' algorithm, one source at a time in a fixed random order. After any number of sources it
 * gives an unbiased estimate, and after all of them the exact values.
 */
public final class Betweenness {
  /** Keeps a count positive, and its inverse finite, where a level's counts differ too widely. */
  private static final double FEWEST_PATHS = 1e-280;

  private final PrimalGraph graph;
  private final WorkMeter meter;
  private final Random random = new Random(0);

  /** The variables that have an edge; those already used as sources come first. */
  private final int[] vertices;

  private final int vertexCount;
  private int sources;
  private final double[] dependencySums;

  // The state of one search. Levels count from 1 at the source; 0 is unreached.
  private boolean underWay;
  private int reached;
  private int uncollected;
  private final int[] queue;
  private final int[] levels;
  private final double[] paths;

  /** What a vertex hands back to a predecessor for each shortest path that reaches the latter. */
  private final double[] creditPerPath;

  Betweenness(PrimalGraph graph, WorkMeter meter) {
    this.graph = graph;
    this.meter = meter;
    int size = graph.highestVariable() + 1;
    vertices = new int[size];
    int count = 0;
    for (int variable = 1; variable < size; variable++) {
      meter.spend(1);
      if (graph.degree(variable) > 0) {
        vertices[count++] = variable;
      }
    }
    vertexCount = count;
    queue = new int[count];
    levels = new int[size];
    dependencySums = newDoubles(size);
    paths = newDoubles(size);
    creditPerPath = newDoubles(size);
  }

  /** Returns the number of sources so far. */
  public int sources() {
    return sources;
  }

  /** Returns the number of variables that have an edge, and so can be a source. */
  public int vertices() {
    return vertexCount;
  }

  /** Returns the work so far, in array accesses. */
  public long steps() {
    return meter.steps();
  }

  /** Returns whether a stop has left a source half done. */
  boolean isUnderWay() {
    return underWay;
  }

  public boolean isExact() {
    return sources == vertexCount;
  }

  /**
   * Takes one more source. The values must not be exact yet. After a stop the next call goes on
   * with the same source, and counts no vertex twice.
   */
  public void addSource() {
    if (!underWay) {
      int drawn = sources + random.nextInt(vertexCount - sources);
      int source = vertices[drawn];
      vertices[drawn] = vertices[sources];
      vertices[sources] = source;
      underWay = true;
    } else if (reached == 0) {
      Arrays.fill(levels, 0);
    }
    if (reached == 0) {
      reached = countPaths(vertices[sources]);
      uncollected = reached - 1;
    }
    while (uncollected > 0) {
      collectDependency(queue[uncollected--]);
    }
    for (int position = 0; position < reached; position++) {
      meter.spend(1);
      levels[queue[position]] = 0;
    }
    underWay = false;
    reached = 0;
    sources++;
  }

  /** Returns for each variable the share of the other vertices' pairs that it lies between. */
  public Centrality estimate() {
    float[] values = new float[dependencySums.length];
    if (vertexCount > 2 && sources > 0) {
      double orderedPairs = (vertexCount - 1.0) * (vertexCount - 2.0);
      double scale = (double) vertexCount / sources / orderedPairs;
      for (int variable = 1; variable < values.length; variable++) {
        meter.spend(1);
        values[variable] = (float) Math.min(1, dependencySums[variable] * scale);
      }
    }
    return new CentralityTable(values, vertexCount / 3, meter);
  }

  /** Clearing a large array is work too, and a stop should not wait for several of them. */
  private double[] newDoubles(int size) {
    meter.spend(size);
    return new double[size];
  }

  /** Searches breadth first, and returns how many vertices it queued. */
  private int countPaths(int source) {
    queue[0] = source;
    levels[source] = 1;
    paths[source] = 1;
    int head = 0;
    int tail = 1;
    while (head < tail) {
      int levelEnd = tail;
      rescaleLevel(head, levelEnd);
      while (head < levelEnd) {
        tail = expand(queue[head++], tail);
      }
    }
    return tail;
  }

  /**
   * Path counts grow exponentially with depth and overflow a double in a long unrolled circuit.
   * Only their ratios between adjacent levels matter, so each level is divided by its largest.
   */
  private void rescaleLevel(int from, int to) {
    double most = 0;
    for (int position = from; position < to; position++) {
      meter.spend(1);
      most = Math.max(most, paths[queue[position]]);
    }
    for (int position = from; position < to; position++) {
      meter.spend(1);
      int vertex = queue[position];
      creditPerPath[vertex] = 1 / paths[vertex];
      paths[vertex] = Math.max(FEWEST_PATHS, paths[vertex] / most);
    }
  }

  private int expand(int vertex, int oldTail) {
    int[] neighbours = graph.neighbours;
    int nextLevel = levels[vertex] + 1;
    double pathsHere = paths[vertex];
    int tail = oldTail;
    int end = graph.starts[vertex + 1];
    for (int arc = graph.starts[vertex]; arc < end; arc++) {
      int neighbour = neighbours[arc];
      if (levels[neighbour] == 0) {
        levels[neighbour] = nextLevel;
        paths[neighbour] = pathsHere;
        queue[tail++] = neighbour;
      } else if (levels[neighbour] == nextLevel) {
        paths[neighbour] += pathsHere;
      }
    }
    meter.spend(1 + graph.degree(vertex));
    return tail;
  }

  private void collectDependency(int vertex) {
    int[] neighbours = graph.neighbours;
    int nextLevel = levels[vertex] + 1;
    double credit = 0;
    int end = graph.starts[vertex + 1];
    for (int arc = graph.starts[vertex]; arc < end; arc++) {
      int neighbour = neighbours[arc];
      if (levels[neighbour] == nextLevel) {
        credit += creditPerPath[neighbour];
      }
    }
    double dependency = paths[vertex] * credit;
    dependencySums[vertex] += dependency;
    creditPerPath[vertex] *= 1 + dependency;
    meter.spend(1 + graph.degree(vertex));
  }
}
