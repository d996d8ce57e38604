package org.tutti.portfolio.incremental;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.link.StopSignal;
import org.tutti.sharing.Exchange;

/**
 * The members' race on one hard query. The first runs on the caller's thread, and each other on a
 * thread that ends with the round, so that a solver at rest holds none.
 */
final class Round implements StopSignal {
  private final Query query;
  private final Call call;
  private final long conflicts;
  private final boolean deterministic;
  private final @Nullable Exchange exchange;
  private volatile boolean over;

  Round(Query query, Call call, boolean deterministic, @Nullable Exchange exchange) {
    this.query = query;
    this.call = call;
    conflicts = call.conflictsLeft();
    this.deterministic = deterministic;
    this.exchange = exchange;
  }

  @Override
  public boolean stopRequested() {
    return over || call.stopRequested();
  }

  /** Returns once every member has finished, whatever happens. */
  void run(List<Participant> members) {
    for (int place = 0; exchange != null && place < members.size(); place++) {
      members.get(place).connect(exchange, place);
    }
    List<Thread> threads = new ArrayList<>(members.size());
    for (int place = 1; place < members.size(); place++) {
      Participant member = members.get(place);
      try {
        Thread thread = new Thread(() -> race(member), "tutti-" + member.name());
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      } catch (OutOfMemoryError noMoreThreads) {
        member.fail(noMoreThreads);
      }
    }
    race(members.get(0));
    join(threads);
  }

  private void race(Participant member) {
    member.solve(query, conflicts, /* hard= */ true, this);
    if (!deterministic && member.answer().status() != Status.UNKNOWN) {
      over = true;
    }
  }

  private void join(List<Thread> threads) {
    boolean interrupted = false;
    int joined = 0;
    while (joined < threads.size()) {
      try {
        threads.get(joined).join();
        joined++;
      } catch (InterruptedException interrupt) {
        interrupted = true;
        call.end(Call.Cause.INTERRUPTED);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
