package org.tutti.lab.analyze;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.StopSignal;
import org.tutti.core.structure.Betweenness;
import org.tutti.core.structure.FormulaGraph;
import org.tutti.core.structure.Structure;
import org.tutti.formats.formula.Formula;

/**
 * A formula's structure, which depends on the formula alone. Making one throws a {@link
 * java.util.concurrent.CancellationException} after a stop.
 */
public final class StructureAnalysis {
  /** How many of the most central variables and of the largest communities a report lists. */
  static final int LISTED = 10;

  /** A few seconds' worth of array accesses. */
  private static final long CENTRALITY_STEPS = 500_000_000;

  private final Sizes sizes;
  private final FormulaGraph graph;
  private final Structure structure;
  private final Centrality centrality;
  private final int sources;
  private final int[] vertices;

  private StructureAnalysis(Formula formula, Predicate<Betweenness> enough, StopSignal stop) {
    sizes = Sizes.of(formula);
    graph = new FormulaGraph(formula, stop);
    structure = new Structure(graph);
    Betweenness betweenness = graph.newBetweenness();
    while (!betweenness.isExact() && !enough.test(betweenness)) {
      betweenness.addSource();
    }
    centrality = betweenness.estimate();
    sources = betweenness.sources();
    vertices =
        IntStream.rangeClosed(1, formula.highestUsedVariable())
            .filter(variable -> graph.degree(variable) > 0)
            .toArray();
  }

  /** Takes as many sources of centrality as a fixed amount of work allows. */
  public static StructureAnalysis withinBudget(Formula formula, StopSignal stop) {
    return new StructureAnalysis(formula, work -> work.steps() >= CENTRALITY_STEPS, stop);
  }

  /** Takes this many sources, or all if there are fewer. */
  public static StructureAnalysis fromSources(Formula formula, long sources) {
    return new StructureAnalysis(formula, work -> work.sources() >= sources, StopSignal.NEVER);
  }

  public FormulaGraph graph() {
    return graph;
  }

  public Structure structure() {
    return structure;
  }

  public Centrality centrality() {
    return centrality;
  }

  public int sources() {
    return sources;
  }

  /** Returns the number of variables that have a neighbour. */
  public int vertexCount() {
    return vertices.length;
  }

  Sizes sizes() {
    return sizes;
  }

  public IntStream vertices() {
    return IntStream.of(vertices);
  }

  int count(IntPredicate family) {
    return (int) vertices().filter(family).count();
  }

  boolean isThinned() {
    return graph.longestWholeClause() != FormulaGraph.ALL_WHOLE || graph.keptShare() < 1;
  }

  boolean isSampled() {
    return sources < vertices.length;
  }

  Distribution degrees() {
    return new Distribution(vertices().mapToDouble(graph::degree));
  }

  Distribution centralities() {
    return new Distribution(vertices().mapToDouble(centrality::of));
  }

  /** Leaves out variables that lie on no shortest path. */
  int[] mostCentral() {
    int[] between = vertices().filter(variable -> centrality.of(variable) > 0).toArray();
    return Ranks.descending(Arrays.stream(between).mapToDouble(centrality::of).toArray())
        .limit(LISTED)
        .map(index -> between[index])
        .toArray();
  }
}
