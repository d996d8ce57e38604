package org.tutti.core.simplify;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.search.Backtracker;
import org.tutti.core.search.Modes;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.simplify.elimination.Elimination.Occasion;
import org.tutti.core.simplify.vivification.UsedVivification;
import org.tutti.core.snapshot.Publisher;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/**
 * Says which simplification runs when. During the search there are two kinds of round, probing and
 * elimination, each on its own growing interval of conflicts. Between them, the learned clauses in
 * use are vivified. Only the formula's owner removes and adds variables. The other members' probing
 * rounds are their shares of vivification and sweeping.
 */
public final class Simplifier implements Task {
  private static final int PROBE_GROWTH_POWER = 1;
  private static final int ELIMINATE_GROWTH_POWER = 2;

  /** The first round comes early, for what the preprocessing has spared. The others are rarer. */
  private static final int ELIMINATE_STRIDE = 3;

  private static final int MAX_FULL_ROUNDS = 10;
  private static final int VARIABLES_PER_SUCCESS = 1000;

  /** A round waits for this many ticks of search per clause, since it passes over all of them. */
  private static final int TICKS_PER_CLAUSE = 30;

  /** A round makes further passes only after this many. */
  private static final int TICKS_PER_CLAUSE_FOR_PASSES = 200;

  private static final int SMALL_FORMULA = 10_000;

  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Counters counters;
  private final Collector collector;
  private final Modes modes;
  private final Backtracker backtracker;
  private final WatchMode watchMode;
  private final Techniques techniques;
  private final Peers peers;
  private final Publisher publisher;
  private final boolean preprocesses;
  private final boolean compacts;
  private final int probePasses;
  private final int probeInterval;
  private final int eliminateInterval;
  private long probeRounds;
  private long eliminateRounds;
  private long probeAt;
  private long eliminateAt;
  private long probedAt;
  private long restsUntil;

  /** Makes the one simplifier of a state. */
  public Simplifier(
      Context context,
      Assignment assignment,
      Clauses clauses,
      Collector collector,
      Modes modes,
      Backtracker backtracker,
      WatchMode watchMode,
      Techniques techniques) {
    peers = techniques.peers;
    publisher = techniques.publisher;
    Options options = context.options();
    counters = context.counters();
    variables = assignment.variables();
    trail = assignment.trail();
    this.clauses = clauses;
    this.collector = collector;
    this.modes = modes;
    this.backtracker = backtracker;
    this.watchMode = watchMode;
    this.techniques = techniques;
    preprocesses = options.flag(SolverOptions.SIMPLIFY.preprocess);
    compacts = options.flag(SolverOptions.SIMPLIFY.compact);
    probeInterval = options.integer(SolverOptions.SIMPLIFY.probeInterval);
    eliminateInterval = options.integer(SolverOptions.SIMPLIFY.eliminateInterval);
    probePasses = options.integer(SolverOptions.SCALE.probePasses);
    probeAt = probeInterval;
    eliminateAt = eliminateInterval;
  }

  /** Returns the conflicts before anything is due. */
  public static long firstTurn(Options options) {
    int firstRound =
        Math.min(
            options.integer(SolverOptions.SIMPLIFY.probeInterval),
            options.integer(SolverOptions.SIMPLIFY.eliminateInterval));
    return Math.min(firstRound, UsedVivification.firstTurn(options));
  }

  /**
   * Simplifies before the search, and returns whether the options allow that.
   *
   * @param hasLemmas whether a presearch has left binary clauses. Substituting by those before the
   *     gates are merged would cut the gates.
   */
  public boolean preprocess(boolean hasLemmas) {
    if (preprocesses) {
      counters.journal.begin();
      if (!hasLemmas) {
        techniques.substitute();
      }
      findStructure();
      techniques.factor(0);
      techniques.eliminate(Occasion.BEFORE_SEARCH);
      resumeSearch();
    }
    return preprocesses;
  }

  /** Simplifies for as long as that removes variables, and compacts. Returns false after a stop. */
  public boolean simplifyFully() {
    counters.journal.begin();
    int active = Integer.MAX_VALUE;
    for (int round = 0; round < MAX_FULL_ROUNDS && activeVariables() < active; round++) {
      active = activeVariables();
      probe();
      techniques.eliminate(Occasion.WITHOUT_SEARCH);
      watchMode.detach();
    }
    if (watchMode.detach()) {
      techniques.compactor.compact();
      return true;
    }
    return clauses.isRefuted();
  }

  @Override
  public boolean isDue() {
    return isRoundDue() || techniques.usedVivification.isDue();
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    counters.journal.begin();
    if (isRoundDue()) {
      runRound();
    } else {
      techniques.vivifyUsed();
    }
  }

  private boolean isRoundDue() {
    long conflicts = counters.conflicts;
    return (conflicts >= probeAt || isEliminationDue()) && counters.searchTicks >= restsUntil;
  }

  private boolean isEliminationDue() {
    return counters.conflicts >= eliminateAt && peers.ownsFormula();
  }

  private void runRound() {
    long conflicts = counters.conflicts;
    if (conflicts >= probeAt) {
      if (peers.ownsFormula()) {
        probeWhileItPays();
      } else {
        techniques.vivify();
        techniques.sweep();
      }
      probeAt = conflicts + Task.interval(probeInterval, ++probeRounds, PROBE_GROWTH_POWER);
    }
    if (isEliminationDue()) {
      if (peers.places() > 1) {
        // Equivalences that the others have found since the last probing round go first.
        techniques.substitute();
      }
      techniques.eliminate(Occasion.IN_SEARCH);
      long steps = ELIMINATE_STRIDE * ++eliminateRounds;
      eliminateAt = conflicts + Task.interval(eliminateInterval, steps, ELIMINATE_GROWTH_POWER);
    }
    resumeSearch();
  }

  /** Goes first, while the gates are intact. */
  private void findStructure() {
    techniques.mergeGates();
    techniques.substitute();
    techniques.findFailedLiterals();
    techniques.sweep();
    techniques.substitute();
  }

  private void probeWhileItPays() {
    boolean affordable =
        counters.searchTicks - probedAt
            >= (long) TICKS_PER_CLAUSE_FOR_PASSES * collector.irredundantCount();
    probedAt = counters.searchTicks;
    for (int pass = 0; pass < (affordable ? probePasses : 1); pass++) {
      long before = removedVariables();
      probe();
      if (removedVariables() - before <= activeVariables() / VARIABLES_PER_SUCCESS) {
        return;
      }
    }
  }

  private long removedVariables() {
    return counters.units + counters.substitutedVariables;
  }

  private void probe() {
    techniques.mergeGates();
    techniques.substitute();
    techniques.findFailedLiterals();
    techniques.vivify();
    techniques.sweep();
    techniques.substitute();
    techniques.reduceTransitively();
    techniques.factor(techniques.elimination.bound());
  }

  private void resumeSearch() {
    if (watchMode.detach()) {
      if (compacts && techniques.compactor.isWorthwhile()) {
        techniques.compactor.compact();
      }
      techniques.arrangement.run(modes.brancher());
    }
    if (watchMode.attach()) {
      modes.brancher().resume();
    }
    counters.journal.note(collector.size());
    counters.journal.endTurn("cleanup");
    if (watchMode.isOpen()) {
      publisher.publishIfWorthwhile();
    }
    long size = Math.max(0, collector.irredundantCount() - SMALL_FORMULA);
    restsUntil = counters.searchTicks + TICKS_PER_CLAUSE * size;
  }

  private int activeVariables() {
    return variables.count() - trail.size();
  }
}
