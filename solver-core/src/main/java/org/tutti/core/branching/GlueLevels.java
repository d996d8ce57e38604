package org.tutti.core.branching;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.GlueDivisor;
import org.tutti.core.options.SolverOptions.GlueTiming;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;

/** Counts the glue clauses that each variable has stood in (Chowdhury, Müller, You 2019). */
public final class GlueLevels implements PerVariable {
  private final boolean enabled;
  private final boolean countsImports;
  private final boolean countsLiterals;
  private final boolean bumpsAtOnce;
  private final int glueLbd;
  private final double weight;
  private double[] levels = new double[0];
  private double divisor;
  private double perClause;

  /** Makes counters that stay at zero, and take no memory, unless glue bumping is on. */
  public GlueLevels(Options options) {
    enabled = options.flag(SolverOptions.GLUE_BUMPING);
    countsImports = options.flag(SolverOptions.GLUE_IMPORTS);
    countsLiterals =
        options.choice(SolverOptions.GLUE_DIVISOR, GlueDivisor.class) == GlueDivisor.LITERALS;
    bumpsAtOnce = options.choice(SolverOptions.GLUE_TIMING, GlueTiming.class) == GlueTiming.LEARNED;
    glueLbd = options.integer(SolverOptions.GLUE_LBD);
    weight = options.real(SolverOptions.GLUE_WEIGHT);
  }

  public void onLearned(IntStack literals, int lbd) {
    if (counts(literals, lbd)) {
      divisor += countsLiterals ? literals.size() : 1;
      perClause = weight / divisor;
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

  public boolean counts(IntStack literals, int lbd) {
    return enabled && lbd <= glueLbd && literals.size() > 1;
  }

  public boolean bumpsOnLearning() {
    return enabled && bumpsAtOnce;
  }

  public boolean bumpsOnUnassign() {
    return divisor > 0 && !bumpsAtOnce;
  }

  /** Returns the share of the glue clauses that hold a variable, times the weight. */
  public double share(int variable) {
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
