package org.tutti.core.structure;

import java.util.Random;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

/** Formulas whose graphs have a known shape. */
final class Shapes {
  private Shapes() {}

  /** Clauses over nearby variables, so that the middle of the range is central. */
  static Formula band(int variables, long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    for (int first = 1; first + 10 <= variables; first++) {
      builder.addClause(first, -(first + 1), first + 2 + random.nextInt(9));
    }
    return builder.build();
  }

  static Centrality exactCentrality(Formula formula) {
    return new SharedCentrality(formula, 0, false, StopSignal.NEVER).newSource().estimate(0);
  }

  static PrimalGraph graph(Formula formula, double keptShare) {
    WorkMeter meter = new WorkMeter(StopSignal.NEVER);
    ClausePairs pairs = new ClausePairs(formula, meter);
    return new PrimalGraph(pairs, formula.highestUsedVariable(), keptShare, meter);
  }
}
