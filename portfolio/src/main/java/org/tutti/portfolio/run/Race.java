package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.StopSignal;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.Member;
import org.tutti.sharing.Exchange;

/**
 * Some members at work on one query, until the first answer. Its threads end with it, so that a
 * portfolio at rest holds none. The caller's thread drives it, and the members ask it whether to
 * stop. Finishing allocates nothing, so it works when the heap is full.
 */
final class Race implements StopSignal {
  /** How often the waiting caller looks for a stop, and runs the call's listeners. */
  private static final long WATCH_MILLISECONDS = 10;

  private final List<Runner> runners;
  private final Attempt attempt;
  private final Call call;

  /** The runner that has the query's own formula, if one does. The others start from a snapshot. */
  private final @Nullable Runner owner;

  private final Member.@Nullable Factory visitors;
  private final List<Thread> threads = new ArrayList<>();
  private @Nullable Exchange exchange;
  private boolean deterministic;
  private volatile boolean over;

  // Guarded by this object's monitor.
  private final Runner[] finishers;
  private int finished;

  Race(
      List<Runner> runners,
      Attempt attempt,
      Call call,
      @Nullable Runner owner,
      Member.@Nullable Factory visitors) {
    this.runners = runners;
    this.attempt = attempt;
    this.call = call;
    this.owner = owner;
    this.visitors = visitors;
    finishers = new Runner[runners.size()];
  }

  /** Returns who makes the members of this race, unless they are the portfolio's own. */
  Member.@Nullable Factory visitors() {
    return visitors;
  }

  @Override
  public boolean stopRequested() {
    return over || call.stopRequested();
  }

  /** Joins the members, before the start. A deterministic exchange also tells them when to stop. */
  void connect(Exchange joining, boolean inLockstep) {
    exchange = joining;
    deterministic = inLockstep;
    for (int place = 0; place < runners.size(); place++) {
      runners.get(place).connect(this, joining, place);
    }
  }

  /** Runs the members to their end. A single one needs no thread but the caller's. */
  void run(Incidents incidents) {
    try {
      if (runners.size() == 1) {
        runners.get(0).run(this, attemptOf(runners.get(0)));
      } else {
        start();
      }
      for (int place = 0; place < finishers.length; place++) {
        Runner finisher = awaitFinisher(place);
        if (finisher.fault() != null) {
          incidents.report("member " + finisher.name() + " retired", finisher.fault());
        }
      }
    } finally {
      end();
    }
  }

  /** Gives each member a thread. */
  private void start() {
    for (Runner runner : runners) {
      try {
        Thread thread =
            new Thread(new RunMember(runner, this, attemptOf(runner)), "tutti-" + runner.name());
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
      } catch (OutOfMemoryError noMoreThreads) {
        runner.fail(this, attempt, noMoreThreads);
      }
    }
  }

  /** Stops the members, and waits for their threads whatever happens. */
  private void end() {
    stop();
    boolean interrupted = Thread.interrupted();
    int joined = 0;
    while (joined < threads.size()) {
      try {
        threads.get(joined).join();
        joined++;
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the answers of an ended race: by period and member, or else by their arrival. */
  synchronized List<Answer> claims() {
    List<Runner> ranking = new ArrayList<>(deterministic ? runners : Arrays.asList(finishers));
    if (deterministic) {
      ranking.sort(Comparator.comparingLong(Runner::period));
    }
    List<Answer> claims = new ArrayList<>();
    for (Runner runner : ranking) {
      if (runner.answer().status() != Satisfiability.UNKNOWN) {
        claims.add(runner.answer());
      }
    }
    return claims;
  }

  /** Returns the most conflicts that a member has had in an ended race. */
  long conflictsSpent() {
    long most = 0;
    for (Runner runner : runners) {
      most = Math.max(most, runner.conflictsSpent());
    }
    return most;
  }

  void noteAnswer() {
    if (!deterministic) {
      stop();
    }
  }

  synchronized void noteFinish(Runner runner) {
    finishers[finished++] = runner;
    notifyAll();
  }

  private Attempt attemptOf(Runner runner) {
    return runner.equals(owner) ? attempt.from(null) : attempt;
  }

  private void stop() {
    over = true;
    if (exchange != null) {
      exchange.stop();
    }
  }

  private Runner awaitFinisher(int place) {
    boolean interrupted = false;
    Runner finisher = null;
    while (finisher == null) {
      try {
        finisher = pollFinisher(place);
      } catch (InterruptedException interrupt) {
        interrupted = true;
        call.end(Call.Cause.INTERRUPTED);
      }
      if (finisher == null && call.stopRequested()) {
        stop();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return finisher;
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops, and must not hold the monitor meanwhile.
  private synchronized @Nullable Runner pollFinisher(int place) throws InterruptedException {
    if (finished <= place) {
      wait(WATCH_MILLISECONDS);
    }
    return finishers[place];
  }

  /** A class, because linking a lambda costs milliseconds of start-up. */
  private record RunMember(Runner runner, Race race, Attempt attempt) implements Runnable {
    @Override
    public void run() {
      runner.run(race, attempt);
    }
  }
}
