package org.tutti.reasoning.local;

import static org.tutti.core.options.SolverOptions.LOCAL_SEARCH;
import static org.tutti.core.options.SolverOptions.REASONING;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Guest;
import org.tutti.core.engine.Host;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.TurnAccount;

/**
 * Local search on the thread of a CDCL search. It trades phases with its host and the other
 * members, and works on the formula before elimination and factoring, which spoil it for local
 * search.
 */
public final class LocalSearchTask implements Guest {
  /** A formula up to this length gets its first turn at the boosted rate. */
  private static final int QUICK_START_LENGTH = 200_000;

  private static final long SHORTEST_TURN = 50_000;

  /** A member of the local kind leaves the host a twentieth, which keeps the member complete. */
  private static final double LEADING_SHARE = 19;

  private final Host host;
  private final Counters counters;
  private final Formula formula;
  private final long seed;
  private final TurnAccount account;
  private final double share;
  private final double boostedShare;
  private final long shortestTurn;
  private final boolean trades;
  private final boolean startsQuickly;
  private @Nullable LocalSearch search;
  private @Nullable BestPhases offered;
  private @Nullable Valuation model;

  /** Takes a formula for which it {@link #isWanted}. */
  public LocalSearchTask(Host host, Formula formula, long seed) {
    this.host = host;
    this.formula = formula;
    counters = host.counters();
    this.seed = new SplittableRandom(seed + counters.localTicks).nextLong();
    account = new TurnAccount(host);
    Options options = host.options();
    share = leads(options) ? LEADING_SHARE : options.real(LOCAL_SEARCH.effort);
    boostedShare = Math.max(share, options.real(LOCAL_SEARCH.boost));
    shortestTurn = Math.min(SHORTEST_TURN, options.integer(SolverOptions.SIMPLIFY.effortFloor));
    trades = options.flag(SolverOptions.TEAM.tradePhases);
    startsQuickly = counters.localTicks == 0 && formula.length() <= QUICK_START_LENGTH;
  }

  /** The walk has a copy of the formula, for which a mere guest must not take much memory. */
  public static boolean isWanted(Options options, Formula formula) {
    return leads(options)
        || (options.flag(LOCAL_SEARCH.enabled)
            && loadingTicks(formula) <= options.integer(REASONING.size));
  }

  @Override
  public String activity() {
    return "local search";
  }

  @Override
  public boolean isDue() {
    boolean boosted =
        search == null ? startsQuickly && account.credit() < price() : search.isPromising();
    account.earn(boosted ? boostedShare : share);
    return account.affords(price());
  }

  @Override
  public void run() {
    long flipsBefore = search == null ? 0 : search.flips();
    account.startTurn();
    if (search == null) {
      search = new LocalSearch(formula, seed, account.budget());
    } else if (offered != null && search.adopt(offered.literals())) {
      counters.localAdoptions++;
      offered = null;
    }
    model = search.walk();
    int[] record = search.takeRecord();
    if (record != null && trades) {
      host.peers().broadcast(new BestPhases(record), this);
      offered = null;
    }
    counters.localTicks += account.endTurn();
    counters.localFlips += search.flips() - flipsBefore;
    if (model != null) {
      counters.localModels++;
      host.conclude();
    }
  }

  @Override
  public @Nullable Valuation model() {
    return model;
  }

  @Override
  public void accept(Message message) {
    if (trades && message instanceof BestPhases phases) {
      offered = phases;
    }
  }

  /** The first turn also loads the formula. */
  private long price() {
    return shortestTurn + (search == null ? loadingTicks(formula) : 0);
  }

  private static long loadingTicks(Formula formula) {
    return (long) formula.length() + formula.highestUsedVariable();
  }

  private static boolean leads(Options options) {
    return options.choice(SolverOptions.KIND, SolverOptions.Kind.class) == SolverOptions.Kind.LOCAL;
  }
}
