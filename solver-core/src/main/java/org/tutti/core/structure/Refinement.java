package org.tutti.core.structure;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

/**
 * Computes a formula's centrality in stages, whose cost is known beforehand and whose results
 * depend on the formula alone. One thread at a time calls it.
 *
 * <p>The first stage only measures the graph. The second builds it and takes a few sources. Each
 * later one takes sources until the work so far has doubled.
 */
final class Refinement {
  /** Holds the edges to 64 MB. A stop has to wait while the JVM clears that array. */
  static final int MAX_PAIRS = 1 << 23;

  private static final int FIRST_SOURCES = 4;

  // Upper estimates of the steps that the meter will count.
  private static final int BUILD_STEPS_PER_PAIR = 6;
  private static final int BUILD_STEPS_PER_VARIABLE = 11;
  private static final int SOURCE_STEPS_PER_PAIR = 4;
  private static final int SOURCE_STEPS_PER_VARIABLE = 5;

  private final Formula formula;
  private final int maxPairs;
  private final WorkMeter meter;
  private long pairs = -1;
  private @Nullable Betweenness betweenness;
  private long stepsAfterNextStage;

  Refinement(Formula formula, int maxPairs, StopSignal stop) {
    this.formula = formula;
    this.maxPairs = maxPairs;
    meter = new WorkMeter(stop);
    stepsAfterNextStage = formula.length();
  }

  /** Returns the work of all stages so far and the next one. It may overrun by one source. */
  long stepsAfterNextStage() {
    return stepsAfterNextStage;
  }

  long steps() {
    return meter.steps();
  }

  boolean isExact() {
    return betweenness != null && betweenness.isExact();
  }

  /**
   * Runs a stage, or what a stop has left of one. Returns its estimate, or null after the first.
   */
  @Nullable Centrality runStage() {
    if (pairs < 0) {
      measure();
      return null;
    }
    if (betweenness == null) {
      double keptShare = pairs <= maxPairs ? 1 : (double) maxPairs / pairs;
      ClausePairs listed = new ClausePairs(formula, meter);
      PrimalGraph graph = new PrimalGraph(listed, formula.highestUsedVariable(), keptShare, meter);
      betweenness = new Betweenness(graph, meter);
    }
    while (!betweenness.isExact()
        && (meter.steps() < stepsAfterNextStage
            || betweenness.isUnderWay()
            || betweenness.sources() == 0)) {
      betweenness.addSource();
    }
    Centrality estimate = betweenness.estimate();
    stepsAfterNextStage = 2 * meter.steps();
    return estimate;
  }

  private void measure() {
    pairs = new ClausePairs(formula, meter).count();
    long variables = formula.highestUsedVariable();
    long build =
        2L * formula.length() + BUILD_STEPS_PER_PAIR * pairs + BUILD_STEPS_PER_VARIABLE * variables;
    long source =
        SOURCE_STEPS_PER_PAIR * Math.min(pairs, maxPairs) + SOURCE_STEPS_PER_VARIABLE * variables;
    stepsAfterNextStage = meter.steps() + build + FIRST_SOURCES * source;
  }
}
