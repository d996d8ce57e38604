package org.tutti.core.simplify;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Backtracker;
import org.tutti.core.search.Modes;
import org.tutti.core.search.Propagator;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.simplify.congruence.Congruence;
import org.tutti.core.simplify.elimination.Elimination;
import org.tutti.core.simplify.elimination.Subsumption;
import org.tutti.core.simplify.factoring.Factoring;
import org.tutti.core.simplify.probing.FailedLiterals;
import org.tutti.core.simplify.probing.Substitution;
import org.tutti.core.simplify.probing.TransitiveReduction;
import org.tutti.core.simplify.sweeping.Sweeping;
import org.tutti.core.simplify.vivification.Vivification;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/**
 * Says which simplification runs when. During the search there are two kinds of round, probing and
 * elimination, each on its own growing interval of conflicts.
 */
public final class Simplifier implements Task {
  private static final int PROBE_GROWTH_POWER = 3;
  private static final int ELIMINATE_GROWTH_POWER = 2;
  private static final int MAX_FULL_ROUNDS = 10;

  /** A round waits for this many ticks of search per clause, since it passes over all of them. */
  private static final int TICKS_PER_CLAUSE = 30;

  private static final int SMALL_FORMULA = 10_000;

  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Counters statistics;
  private final Collector collector;
  private final Modes modes;
  private final Backtracker backtracker;
  private final Root root;
  private final Congruence congruence;
  private final Substitution substitution;
  private final FailedLiterals failedLiterals;
  private final Vivification vivification;
  private final Sweeping sweeping;
  private final TransitiveReduction transitiveReduction;
  private final Factoring factoring;
  private final Elimination elimination;
  private final Compactor compactor;
  private final Arrangement arrangement;
  private final boolean preprocesses;
  private final boolean compacts;
  private final int probeInterval;
  private final int eliminateInterval;
  private long probeRounds;
  private long eliminateRounds;
  private long probeAt;
  private long eliminateAt;
  private long restsUntil;

  /** Makes the one simplifier of a state. */
  public Simplifier(
      State state,
      Collector collector,
      Propagator propagator,
      Modes modes,
      Backtracker backtracker,
      Tiers tiers,
      ExtensionStack extension) {
    variables = state.variables();
    trail = state.trail();
    clauses = state.clauses();
    statistics = state.statistics();
    this.collector = collector;
    this.modes = modes;
    this.backtracker = backtracker;
    root = new Root(state, collector, propagator);
    Occurrences occurrences = variables.register(new Occurrences(state, root));
    congruence = new Congruence(state, root, occurrences);
    substitution = new Substitution(state, root, extension);
    failedLiterals = new FailedLiterals(state, root);
    vivification = new Vivification(state, root, collector, propagator, tiers);
    sweeping = new Sweeping(state, occurrences);
    transitiveReduction = new TransitiveReduction(state, root);
    factoring = new Factoring(state, occurrences);
    elimination =
        new Elimination(state, root, occurrences, extension, new Subsumption(state, root));
    compactor = new Compactor(state, collector);
    arrangement = new Arrangement(state);
    Options options = state.options();
    preprocesses = options.flag(SolverOptions.PREPROCESS);
    compacts = options.flag(SolverOptions.COMPACT);
    probeInterval = options.integer(SolverOptions.PROBE_INTERVAL);
    eliminateInterval = options.integer(SolverOptions.ELIMINATE_INTERVAL);
    probeAt = probeInterval;
    eliminateAt = eliminateInterval;
  }

  /** Watches the clauses and propagates, and returns whether there is reason to go on. */
  public boolean attach() {
    return root.attach();
  }

  /** Simplifies before the first conflict. Structure goes first, while the gates are intact. */
  public void preprocess() {
    if (preprocesses) {
      findStructure();
      factoring.run(0);
      elimination.run();
      resumeSearch();
    }
  }

  /** Detaches and cleans the clauses, and returns false if a stop has left them half done. */
  public boolean detach() {
    return root.detach() || clauses.isRefuted();
  }

  /** Simplifies for as long as that removes variables, and compacts. Returns as {@link #detach}. */
  public boolean simplifyFully() {
    int active = Integer.MAX_VALUE;
    for (int round = 0; round < MAX_FULL_ROUNDS && activeVariables() < active; round++) {
      active = activeVariables();
      probe();
      elimination.run();
      root.detach();
    }
    if (root.detach()) {
      compactor.compact();
      return true;
    }
    return clauses.isRefuted();
  }

  @Override
  public boolean isDue() {
    return statistics.conflicts >= Math.min(probeAt, eliminateAt)
        && statistics.searchTicks >= restsUntil;
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    long conflicts = statistics.conflicts;
    if (conflicts >= probeAt) {
      probe();
      probeAt = conflicts + Task.interval(probeInterval, ++probeRounds, PROBE_GROWTH_POWER);
    }
    if (conflicts >= eliminateAt) {
      elimination.run();
      eliminateAt =
          conflicts + Task.interval(eliminateInterval, ++eliminateRounds, ELIMINATE_GROWTH_POWER);
    }
    resumeSearch();
  }

  private void findStructure() {
    substitution.run();
    congruence.run();
    substitution.run();
    failedLiterals.run();
    sweeping.run();
    substitution.run();
  }

  private void probe() {
    congruence.run();
    substitution.run();
    failedLiterals.run();
    vivification.run();
    sweeping.run();
    substitution.run();
    transitiveReduction.run();
    factoring.run(elimination.bound());
  }

  private void resumeSearch() {
    if (root.detach()) {
      if (compacts && compactor.isWorthwhile()) {
        compactor.compact();
      }
      arrangement.run(modes.brancher());
    }
    if (root.attach()) {
      modes.brancher().resume();
    }
    long size = Math.max(0, collector.irredundantCount() - SMALL_FORMULA);
    restsUntil = statistics.searchTicks + TICKS_PER_CLAUSE * size;
  }

  private int activeVariables() {
    return variables.count() - trail.size();
  }
}
