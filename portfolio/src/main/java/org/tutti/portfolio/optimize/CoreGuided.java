package org.tutti.portfolio.optimize;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.Totalizer;

/**
 * Raises the lower bound by OLL (Andres and others 2012; Morgado, Dodaro, Marques-Silva 2014). It
 * assumes that no term is paid. Each core shows that one must be, and a totalizer charges for every
 * further one. Totalizers wait until no disjoint core is left (Berg, Järvisalo 2017).
 */
final class CoreGuided implements Strategy {
  private record Core(Totalizer totalizer, long weight) {}

  private final Formula formula;
  private final Oracle oracle;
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
      Formula formula,
      Sum sum,
      Oracle oracle,
      MemberBounds bounds,
      Options options,
      OptimizerCounts counts) {
    this.formula = formula;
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
      int[] unpaid = IntArrays.negated(cost.literalsFrom(stratum));
      Status status = oracle.solve(unpaid, Oracle.NO_HINTS, SLICE);
      if (status == Status.SATISFIABLE) {
        moveOn(oracle.model());
      } else if (status == Status.UNSATISFIABLE) {
        pay(IntArrays.negated(shrink(oracle.core())));
      }
    }
    bounds.raiseLower(cost.paid());
  }

  /** Forbids each term that alone would make a model no better than the best. */
  private void harden() {
    if (options.flag(SolverOptions.HARDEN) && bounds.upper() > cost.paid()) {
      for (int literal : cost.literalsFrom(bounds.upper() - cost.paid())) {
        cost.forbid(literal);
        forbidden.add(literal);
        counts.hardened++;
      }
    }
  }

  private void payCliques() {
    if (options.flag(SolverOptions.COST_CLIQUES) && forbidden.size() > 2 * forbiddenAtCliques) {
      forbiddenAtCliques = forbidden.size();
      counts.cliques += Cliques.pay(formula, forbidden, cost, oracle);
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
    oracle.demand(core);
    long weight = cost.takeLeast(core);
    cost.pay(weight);
    if (core.length > 1) {
      waiting.add(new Core(new Totalizer(core), weight));
    }
  }

  /** Takes a model that pays for no term of the stratum. */
  private void moveOn(Model model) {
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
    Totalizer totalizer = core.totalizer();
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
