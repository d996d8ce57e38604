package org.tutti.lab.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.StopSignal;
import org.tutti.core.structure.Betweenness;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.formats.formula.Formula;

/**
 * How well one estimate of centrality agrees with the values from all sources.
 *
 * @param topThirdOverlap the share of the truly high variables that the estimate calls high
 */
public record Accuracy(Unit unit, long budget, double rankCorrelation, double topThirdOverlap) {
  private static final int PUBLISHED_VERTICES_PER_SOURCE = 50;
  private static final long[] TICK_BUDGETS = {1_000_000, 10_000_000, 100_000_000};

  /** What a budget counts. */
  public enum Unit {
    SOURCES,
    /** The work that the members spend, on their own graph with its thinned long clauses. */
    TICKS
  }

  /** Judges a ladder of budgets by an analysis that took every source. */
  public static List<Accuracy> ladder(Formula formula, StructureAnalysis exact) {
    if (exact.isSampled()) {
      throw new IllegalArgumentException("an estimate cannot judge estimates");
    }
    List<Accuracy> ladder = new ArrayList<>();
    Betweenness betweenness = exact.graph().newBetweenness();
    for (int sources : sourceBudgets(exact.vertexCount())) {
      while (betweenness.sources() < sources) {
        betweenness.addSource();
      }
      ladder.add(of(Unit.SOURCES, sources, betweenness.estimate(), exact));
    }
    CentralitySource members =
        new SharedCentrality(formula, 1, /* deterministic= */ true, StopSignal.NEVER).newSource();
    for (long ticks : TICK_BUDGETS) {
      Centrality estimate = members.estimate(ticks);
      if (estimate != null) {
        ladder.add(of(Unit.TICKS, ticks, estimate, exact));
      }
    }
    return ladder;
  }

  private static int[] sourceBudgets(int vertices) {
    return IntStream.of(4, 16, 64, 256, 1024, vertices / PUBLISHED_VERTICES_PER_SOURCE)
        .filter(sources -> sources > 0 && sources < vertices)
        .distinct()
        .sorted()
        .toArray();
  }

  private static Accuracy of(Unit unit, long budget, Centrality estimate, StructureAnalysis exact) {
    Centrality truth = exact.centrality();
    double correlation =
        Ranks.correlation(
            exact.vertices().mapToDouble(estimate::of).toArray(),
            exact.vertices().mapToDouble(truth::of).toArray());
    double found = exact.count(variable -> truth.isHigh(variable) && estimate.isHigh(variable));
    return new Accuracy(unit, budget, correlation, found / exact.count(truth::isHigh));
  }
}
