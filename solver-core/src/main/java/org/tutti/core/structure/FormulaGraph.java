package org.tutti.core.structure;

import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

/**
 * A formula's weighted primal graph, as complete as a bound on its pairs allows. Over the bound it
 * first thins ever shorter clauses, and then samples the pairs.
 *
 * <p>Work on it throws a {@link java.util.concurrent.CancellationException} after a stop.
 */
public final class FormulaGraph {
  /** What {@link #longestWholeClause} returns if no clause was thinned. */
  public static final int ALL_WHOLE = Integer.MAX_VALUE;

  private static final int[] CLIQUE_LIMITS = {ALL_WHOLE, 256, 64, ClausePairs.LONGEST_CLIQUE};

  final Formula formula;
  final PrimalGraph graph;
  private final StopSignal stop;
  private final int longestWholeClause;
  private final double keptShare;

  public FormulaGraph(Formula formula, StopSignal stop) {
    this(formula, Refinement.MAX_PAIRS, stop);
  }

  FormulaGraph(Formula formula, int maxPairs, StopSignal stop) {
    this.formula = formula;
    this.stop = stop;
    WorkMeter meter = new WorkMeter(stop);
    long whole = new ClausePairs(formula, ALL_WHOLE, meter).count();
    long count = whole;
    int limit = 0;
    while (count > maxPairs && limit + 1 < CLIQUE_LIMITS.length) {
      count = new ClausePairs(formula, CLIQUE_LIMITS[++limit], meter).count();
    }
    longestWholeClause = count == whole ? ALL_WHOLE : CLIQUE_LIMITS[limit];
    keptShare = count <= maxPairs ? 1 : (double) maxPairs / count;
    Pairs pairs = new ClausePairs(formula, longestWholeClause, meter);
    int highest = formula.highestUsedVariable();
    graph = new PrimalGraph(pairs, highest, keptShare, /* weighted= */ true, meter);
  }

  /** Returns the size above which a clause gave only some of its pairs. */
  public int longestWholeClause() {
    return longestWholeClause;
  }

  /** Returns the share of the remaining pairs that was kept. */
  public double keptShare() {
    return keptShare;
  }

  public int edges() {
    return graph.starts[graph.highestVariable() + 1] / 2;
  }

  /** Returns the number of a DIMACS variable's neighbours. */
  public int degree(int variable) {
    return variable <= graph.highestVariable() ? graph.degree(variable) : 0;
  }

  /** Starts a computation of centrality, which has no source yet. */
  public Betweenness newBetweenness() {
    return new Betweenness(graph, newMeter());
  }

  WorkMeter newMeter() {
    return new WorkMeter(stop);
  }
}
