package org.tutti.core.branching;

import java.util.Arrays;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.IntStack;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;

/** Counts the glue clauses that each variable has stood in (Chowdhury, Müller, You 2019). */
public final class GlueLevels implements PerVariable {
  private final boolean enabled;
  private final boolean countsImports;
  private final int glueLbd;
  private final double weight;
  private double[] levels = new double[0];
  private double clauses;
  private double perClause;

  /** Makes counters that stay at zero, and take no memory, unless glue bumping is on. */
  public GlueLevels(Options options) {
    enabled = options.flag(SolverOptions.GLUE_BUMPING);
    countsImports = options.flag(SolverOptions.GLUE_IMPORTS);
    glueLbd = options.integer(SolverOptions.GLUE_LBD);
    weight = options.real(SolverOptions.GLUE_WEIGHT);
  }

  public void onLearned(IntStack literals, int lbd) {
    if (enabled && lbd <= glueLbd && literals.size() > 1) {
      perClause = weight / ++clauses;
      for (int index = 0; index < literals.size(); index++) {
        levels[Literals.variable(literals.get(index))]++;
      }
    }
  }

  public void onImported(IntStack literals, int lbd) {
    if (countsImports) {
      onLearned(literals, lbd);
    }
  }

  boolean hasClauses() {
    return clauses > 0;
  }

  /** Returns the share of the glue clauses that hold a variable, times the weight. */
  double share(int variable) {
    return levels[variable] * perClause;
  }

  @Override
  public void reserve(int capacity) {
    if (enabled) {
      levels = Arrays.copyOf(levels, capacity);
    }
  }

  @Override
  public void renumber(Renumbering renumbering) {
    if (enabled) {
      renumbering.apply(levels);
    }
  }
}
