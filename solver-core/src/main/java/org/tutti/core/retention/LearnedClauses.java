package org.tutti.core.retention;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Exporter;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** Takes in learned clauses and keeps the record of their use, for whichever scheme deletes. */
public final class LearnedClauses implements PerVariable {
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Trail trail;
  private final Exporter exporter;
  private final Counters counters;
  private final Tiers tiers;
  private final Retention retention;

  /**
   * The asserting literal had a level to itself when the clause was learned, and shares one in any
   * use. Unless that level is added back, nearly every clause is promoted at its first use.
   */
  private final int assertingLevels;

  private long[] levelStamps = new long[1];
  private long stamp;

  /** Makes the record, which the caller registers with the variables. */
  public LearnedClauses(
      Context context,
      ClauseDatabase database,
      Trail trail,
      Exporter exporter,
      Tiers tiers,
      Retention retention) {
    Options options = context.options();
    counters = context.counters();
    arena = database.arena();
    clauses = database.clauses();
    this.trail = trail;
    this.exporter = exporter;

    this.tiers = tiers;
    this.retention = retention;

    assertingLevels = options.flag(SolverOptions.STRICT_PROMOTION) ? 1 : 0;
  }

  /** Stores a clause of three or more literals that is in the proof, watching the first two. */
  public int add(IntStack literals, int lbd) {
    int clause = clauses.storeLearned(literals, lbd);
    retention.onAdded(clause);
    return clause;
  }

  /** Stores such a clause in Core, whatever its LBD. */
  public void addPermanent(IntStack literals, int lbd) {
    int clause = clauses.storeLearned(literals, lbd);
    arena.set(clause, ClauseArena.CORE);
    retention.onAdded(clause);
  }

  /** Stores such a clause with an LBD that puts it in Local, until a use finds a lower one. */
  public void addTemporary(IntStack literals, int lbd) {
    int highestKept = Math.max(tiers.coreLbd(), Math.max(tiers.tier1Lbd(), tiers.tier2Lbd()));
    retention.onAdded(clauses.storeLearned(literals, Math.max(lbd, highestKept + 1)));
  }

  /** Offers a clause to the other solvers. */
  public void offer(int clause) {
    exporter.offer(clause, tiers.isCore(clause));
  }

  /** Hears that a clause, all of whose literals are assigned, takes part in a conflict. */
  public void onUse(int clause) {
    if (!arena.has(clause, ClauseArena.LEARNED)) {
      return;
    }
    if (arena.has(clause, ClauseArena.UNTRIED_IMPORT)) {
      arena.clear(clause, ClauseArena.UNTRIED_IMPORT);
      counters.importsUsed++;
    }
    arena.setRecency(clause, ClauseArena.JUST_USED);
    arena.countUse(clause);
    int lbd = arena.lbd(clause);
    if (lbd > 2) {
      int current = countLevels(clause, lbd) + assertingLevels;
      if (current < lbd) {
        lbd = Math.max(2, current);
        arena.setLbd(clause, lbd);
        counters.promotedClauses++;
        offer(clause);
        retention.onPromoted(clause);
      }
    }
    tiers.countUse(lbd);
    retention.onUse(clause);
  }

  /** Returns the clause's LBD under the current trail, or the bound if that is less. */
  private int countLevels(int clause, int bound) {
    long[] stamps = levelStamps;
    long current = ++stamp;
    stamps[0] = current;
    int[] words = arena.words();
    int end = arena.end(clause);
    int levels = 0;
    for (int position = arena.start(clause); position < end && levels < bound; position++) {
      int level = trail.levelOf(words[position]);
      levels += stamps[level] == current ? 0 : 1;
      stamps[level] = current;
    }
    return levels;
  }

  @Override
  public void reserve(int capacity) {
    levelStamps = Arrays.copyOf(levelStamps, capacity + 1);
  }
}
