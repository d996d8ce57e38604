package org.tutti.portfolio.run;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.link.SnapshotBoard;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.sharing.Exchange;

/**
 * Runs one member in race after race. It makes the member when it is needed, and drops it after a
 * fault. A <i>visitor</i>, such as an optimiser, can take the member's place for some races.
 *
 * <p>One thread uses it at a time; any may ask for a {@link #report}.
 */
final class Runner {
  final MemberLinks links = new MemberLinks();
  final Tally tally = new Tally();
  private final MemberSettings settings;
  private final Member.Factory factory;
  private final boolean shares;
  private @Nullable ProofLog proof;
  private @Nullable SnapshotBoard board;
  private @Nullable Member member;
  private @Nullable Member visitor;
  private Answer answer = Answer.UNKNOWN;
  private long conflictsSpent;
  private long ticksSpent;
  private long period;

  // For reports.
  private volatile State state = State.STOPPED;
  private volatile @Nullable Throwable fault;
  private volatile long nanoseconds;
  private volatile long startTime;

  Runner(MemberSettings settings, Member.Factory factory, boolean shares) {
    this.settings = settings;
    this.factory = factory;
    this.shares = shares;
  }

  String name() {
    return settings.name();
  }

  /** Drops the member, and gives the next one this log and this board. */
  void startAfresh(@Nullable ProofLog log, @Nullable SnapshotBoard snapshots) {
    release();
    proof = log;
    board = snapshots;
  }

  /** Takes a place in the exchange of a race. */
  void connect(Race race, Exchange exchange, int place) {
    Member present = race.visitors() == null ? member : visitor;
    links.connect(exchange, place, proof, present == null ? 0 : present.counters().ticks);
  }

  /** Makes an attempt in a race, and throws nothing. */
  void run(Race race, Attempt attempt) {
    begin();
    links.listenTo(race);
    try {
      answer = solve(memberFor(race, attempt.query()), attempt);
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    }
    finish(race, attempt);
  }

  /** Stands in for a {@link #run} whose thread could not be started. */
  void fail(Race race, Attempt attempt, Throwable cause) {
    begin();
    fault = cause;
    finish(race, attempt);
  }

  /** Returns what the member has claimed in the last race. */
  Answer answer() {
    return answer;
  }

  @Nullable Throwable fault() {
    return fault;
  }

  /** Lets a retired member take part again. */
  void reinstate() {
    fault = null;
    state = state == State.RETIRED ? State.STOPPED : state;
  }

  long conflictsSpent() {
    return conflictsSpent;
  }

  long ticksSpent() {
    return ticksSpent;
  }

  /** Returns the period of the exchange in which the last race ended. */
  long period() {
    return period;
  }

  /** Frees the member and any visitor, and keeps their counts. */
  void release() {
    dismissVisitor();
    Member leaving = member;
    member = null;
    answer = Answer.UNKNOWN;
    if (leaving != null) {
      tally.close(leaving);
    }
  }

  void dismissVisitor() {
    Member leaving = visitor;
    visitor = null;
    if (leaving != null) {
      tally.close(leaving);
    }
  }

  /** Counts time that was spent in this member's name. */
  void creditTime(long elapsed) {
    long earlier = nanoseconds;
    nanoseconds = earlier + elapsed;
  }

  MemberReport report() {
    State seen = state;
    long elapsed = nanoseconds + (seen == State.RUNNING ? System.nanoTime() - startTime : 0);
    Map<String, Long> counts = Collections.unmodifiableMap(tally.counts(links.counts()));
    return new MemberReport(
        name(), seen, elapsed, counts, seen == State.RETIRED ? fault : null, tally.journal());
  }

  private void begin() {
    answer = Answer.UNKNOWN;
    fault = null;
    conflictsSpent = 0;
    ticksSpent = 0;
    startTime = System.nanoTime();
    state = State.RUNNING;
  }

  private Member memberFor(Race race, Query query) {
    Member.Factory visitors = race.visitors();
    if (visitors != null) {
      visitor = visitor == null ? create(visitors, query) : visitor;
      return visitor;
    }
    member = member == null ? create(factory, query) : member;
    return member;
  }

  private Member create(Member.Factory kind, Query first) {
    Member made =
        kind.create(settings, new Links(links, shares ? links : null, proof, links, board), first);
    tally.open(made);
    return made;
  }

  private Answer solve(Member searcher, Attempt attempt) {
    Counters counters = searcher.counters();
    long conflicts = counters.conflicts;
    long ticks = counters.ticks;
    Answer found = searcher.solve(attempt);
    conflictsSpent = counters.conflicts - conflicts;
    ticksSpent = counters.ticks - ticks;
    return found.from(name());
  }

  private void finish(Race race, Attempt attempt) {
    boolean answered = answer.status() != Satisfiability.UNKNOWN;
    if (answered) {
      race.noteAnswer();
    }
    period = links.period();
    try {
      try {
        dropIfFaulty(race);
      } finally {
        links.disconnect(answered, fault != null);
      }
      if (proof != null) {
        proof.flush();
      }
    } catch (RuntimeException | Error thrown) {
      // An answer stands. If it was the proof that failed, the file itself remembers.
      fault = fault == null ? thrown : fault;
    }
    creditTime(System.nanoTime() - startTime);
    boolean atLimit = conflictsSpent >= attempt.conflicts();
    State atRest = atLimit ? State.CONFLICT_LIMIT : State.STOPPED;
    state = answered ? State.ANSWERED : fault != null ? State.RETIRED : atRest;
    race.noteFinish(this);
  }

  private void dropIfFaulty(Race race) {
    if (fault != null && race.visitors() == null) {
      release();
    } else if (fault != null) {
      dismissVisitor();
    }
  }
}
