package org.tutti.portfolio.run;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Simplified;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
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
 * Simplifies the input once for all members, on the solving thread.
 *
 * <p>The members then start from the same variables, the fresh ones included, and can use all of
 * each other's clauses. Meanwhile the other cores are free for the JIT, which is busiest now.
 *
 * @param formula what the members solve
 * @param simplified the way back to the input, or null if the members get the input itself
 * @param statistics the work done, which counts as the first member's
 */
public record Preprocessing(Formula formula, @Nullable Simplified simplified, Counters statistics) {
  /** Leaves it to each member. */
  public static Preprocessing none(Formula input) {
    return new Preprocessing(input, null, new Counters());
  }

  /** Returns whether there are several members, and all would otherwise preprocess themselves. */
  public static boolean isShared(List<MemberSettings> seats, Options sharing) {
    boolean shared = seats.size() > 1 && sharing.flag(SharingOptions.PREPROCESS_ONCE);
    for (MemberSettings seat : seats) {
      shared &= seat.options().flag(SolverOptions.PREPROCESS);
    }
    return shared;
  }

  /** Runs under a member's options. After a fault the members get the input. */
  public static Preprocessing run(
      Formula input,
      MemberSettings seat,
      StopSignal stop,
      @Nullable ProofFile proof,
      Consumer<Throwable> faults) {
    ProofLog log = proof == null ? null : proof.openFirstLog(input.highestUsedVariable());
    Counters statistics = new Counters();
    try {
      OneShotSolver solver =
          new OneShotSolver(input, seat.options(), seat.seed(), new Links(stop, null, log, null));
      statistics = solver.statistics();
      Simplified simplified = solver.preprocess();
      if (log != null) {
        log.flush();
      }
      return new Preprocessing(simplified.formula(), simplified, statistics);
    } catch (RuntimeException | AssertionError | OutOfMemoryError fault) {
      faults.accept(fault);
      return new Preprocessing(input, null, statistics);
    }
  }

  /** Turns a model of the members' formula into one of the input. */
  public Model extend(Model model) {
    return simplified == null ? model : simplified.reconstruction().extend(model);
  }
}
