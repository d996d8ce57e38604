package org.tutti.portfolio.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.Totalizer;

/**
 * Raises the lower bound by OLL (Andres and others 2012; Morgado, Dodaro, Marques-Silva 2014). It
 * assumes that no term is paid. Each core shows that one must be, and a totalizer charges for every
 * further one. Totalizers wait until no disjoint core is left (Berg, Järvisalo 2017).
 */
final class CoreGuided implements Strategy {
  private record Core(IntList literals, long weight) {}

  /** Where cliques are looked for. Factoring may have hidden them in the oracle's own clauses. */
  private final List<Formula> formulas;

  private final CostOracle oracle;
  private final MemberBounds bounds;
  private final Options options;
  private final OptimizerCounts counts;
  private final Reformulation cost;
  private final CoreShrinker shrinker;
  private final List<Core> waiting = new ArrayList<>();
  private final IntHashSet forbidden = new IntHashSet();

  /** Only terms of at least this weight are assumed (Ansótegui and others 2012). */
  private long stratum = 1;

  /** How many literals were forbidden at the last search for cliques, or -1 before it. */
  private int forbiddenAtCliques = -1;

  private boolean stratumIsNew = true;

  CoreGuided(
      List<Formula> formulas,
      Sum sum,
      CostOracle oracle,
      MemberBounds bounds,
      Options options,
      OptimizerCounts counts) {
    this.formulas = formulas;
    this.oracle = oracle;
    this.bounds = bounds;
    this.options = options;
    this.counts = counts;
    cost = new Reformulation(sum, oracle);
    shrinker = new CoreShrinker(oracle);
    openStratum(sum.size() == 0 ? 1 : sum.weight(0));
  }

  @Override
  public void step() {
    harden();
    if (stratumIsNew) {
      stratumIsNew = false;
      payCliques();
    } else {
      search();
    }
    bounds.raiseLower(cost.paid());
  }

  private void search() {
    long conflicts = oracle.conflicts();
    long ticks = oracle.ticks();
    int[] unpaid = IntArrays.negated(cost.literalsFrom(stratum));
    Satisfiability status = oracle.solve(unpaid, CostOracle.NO_HINTS, SLICE);
    boolean easy = oracle.conflicts() == conflicts;
    shrinker.earn(easy ? 0 : oracle.ticks() - ticks);
    if (status == Satisfiability.SATISFIABLE) {
      moveOn(oracle.model());
    } else if (status == Satisfiability.UNSATISFIABLE) {
      int[] first = oracle.core();
      List<int[]> further = easy && first.length > 0 ? oracle.easyCores() : List.of();
      pay(IntArrays.negated(shrink(first)));
      for (int[] core : further) {
        if (Arrays.stream(core).allMatch(literal -> cost.weight(-literal) >= stratum)) {
          pay(IntArrays.negated(shrink(core)));
        }
      }
    }
  }

  /** Forbids each term that alone would make a model no better than the best. */
  private void harden() {
    // A gap that overflows is more than any term weighs.
    long gap = bounds.upper() - cost.paid();
    if (options.flag(SolverOptions.HARDEN) && bounds.upper() > cost.paid() && gap > 0) {
      for (int literal : cost.literalsFrom(gap)) {
        cost.forbid(literal);
        forbidden.add(literal);
        counts.hardened++;
      }
    }
  }

  private void payCliques() {
    if (options.flag(SolverOptions.COST_CLIQUES) && forbidden.size() > 2 * forbiddenAtCliques) {
      forbiddenAtCliques = forbidden.size();
      counts.cliques += CostCliques.pay(formulas, forbidden, cost, oracle);
    }
  }

  private int[] shrink(int[] core) {
    int[] shrunk = options.flag(SolverOptions.SHRINK_CORES) ? shrinker.shrink(core) : core;
    counts.droppedFromCores += core.length - shrunk.length;
    return shrunk;
  }

  private void pay(int[] core) {
    if (core.length == 0) {
      bounds.raiseLower(bounds.upper());
      return;
    }
    counts.cores++;
    long weight = cost.takeLeast(core);
    cost.pay(weight);
    waiting.add(new Core(new IntArrayList(core), weight));
  }

  /** Takes a model that pays for no term of the stratum. */
  private void moveOn(Valuation model) {
    if (!waiting.isEmpty()) {
      waiting.forEach(this::chargeFurther);
      waiting.clear();
      return;
    }
    long heaviest = cost.heaviestIn(model);
    if (heaviest > 0) {
      openStratum(heaviest);
    } else if (bounds.upper() > cost.paid()) {
      throw new IllegalStateException("a model that pays for no term is above the lower bound");
    }
  }

  private void openStratum(long heaviest) {
    if (options.flag(SolverOptions.STRATIFY)) {
      stratum = heaviest / 2 + 1;
      stratumIsNew = true;
      counts.strata++;
    }
  }

  /** Pays at once for the counts that are easily shown to be reached. */
  private void chargeFurther(Core core) {
    oracle.demand(core.literals().toArray());
    Totalizer totalizer = new Totalizer(core.literals().toArray());
    int count = 2;
    while (options.flag(SolverOptions.SHRINK_CORES)
        && count <= totalizer.size()
        && shrinker.canAfford()
        && shrinker.fails(-totalizer.atLeast(count, oracle))) {
      oracle.demand(totalizer.atLeast(count++, oracle));
      cost.pay(core.weight());
    }
    cost.add(totalizer, count, core.weight());
  }
}
