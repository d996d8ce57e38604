package org.tutti.portfolio.simplification;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.IncrementalSolver;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Simplified;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.sharing.SharingOptions;

/**
 * Simplifies the input once for all members, under the first one's options. They then start from
 * the same variables, the fresh ones included, and can use all of each other's clauses.
 *
 * <p>One thread runs it, once. Any may read its counters.
 */
public final class Preprocessing implements CommonWork {
  private final MemberSettings settings;
  private final @Nullable ProofFile proof;
  private volatile Counters counters = new Counters();
  private @Nullable Throwable fault;

  public Preprocessing(MemberSettings settings, @Nullable ProofFile proof) {
    this.settings = settings;
    this.proof = proof;
  }

  /** Returns whether there are several members, and all would otherwise preprocess themselves. */
  public static boolean isShared(List<MemberSettings> members, Options sharing) {
    boolean shared = members.size() > 1 && sharing.flag(SharingOptions.PREPROCESS_ONCE);
    for (MemberSettings member : members) {
      shared &= member.options().flag(SolverOptions.SIMPLIFY.preprocess);
    }
    return shared;
  }

  /** Returns {@link Simplification#NONE} after a stop or a fault. */
  public Simplification run(Query query, StopSignal stop) {

    try {
      ProofLog log = openLog(query);
      Links links = new Links(stop, null, log, null);
      Simplification result = byEngine(query, links);
      if (log != null) {
        log.flush();
      }
      return stop.stopRequested() ? Simplification.NONE : result;
    } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError thrown) {
      fault = thrown;
      return Simplification.NONE;
    }
  }

  /** Returns what has made the run fail, if anything has. */
  public @Nullable Throwable fault() {
    return fault;
  }

  @Override
  public Counters counters() {
    return counters;
  }

  private @Nullable ProofLog openLog(Query query) {
    if (proof == null) {
      return null;
    }
    return query.isLast()
        ? proof.openFirstLog(query.formula().highestUsedVariable())
        : proof.openSharedLog();
  }

  private Simplification byEngine(Query query, Links links) {
    return query.isLast() ? forGood(query, links) : reversibly(query, links);
  }

  private Simplification forGood(Query query, Links links) {
    OneShotSolver solver =
        new OneShotSolver(query.formula(), settings.options(), settings.seed(), links);
    counters = solver.statistics();
    return new FinalSimplification(solver.preprocess(), query.formula());
  }

  private Simplification reversibly(Query query, Links links) {
    IncrementalSolver solver = new IncrementalSolver(settings.options(), settings.seed(), links);
    counters = solver.statistics();
    Simplified simplified = solver.preprocess(query);
    return simplified == null
        ? Simplification.NONE
        : new ReversibleSimplification(query.formula(), simplified, counters);
  }
}
