package org.tutti.portfolio.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.portfolio.simplification.CommonWork;
import org.tutti.sharing.Exchange;

/**
 * Runs one member in race after race. It makes the member when it is needed, drops it after a
 * fault, and keeps the counts. One thread uses it at a time; any may ask for a {@link #report}.
 */
final class Runner {
  final MemberLinks links = new MemberLinks();
  private final Member.Factory factory;
  private final boolean shares;
  private MemberSettings settings;
  private @Nullable ProofLog proof;
  private @Nullable Member member;
  private Answer answer = Answer.UNKNOWN;
  private long conflictsSpent;
  private long period;

  // For reports.
  private volatile Counters counters = new Counters();
  private Map<String, Long> earlierCounts = Map.of();
  private Journal.Snapshot earlierJournal = Journal.Snapshot.EMPTY;
  private @Nullable CommonWork preprocessing;
  private volatile State state = State.STOPPED;
  private volatile @Nullable Throwable fault;
  private volatile long nanoseconds;
  private volatile long startTime;

  Runner(MemberSettings settings, Member.Factory factory, boolean shares) {
    this.settings = settings;
    this.factory = factory;
    this.shares = shares;
  }

  static void add(Map<String, Long> counts, Map.Entry<String, Long> count) {
    counts.put(count.getKey(), counts.getOrDefault(count.getKey(), 0L) + count.getValue());
  }

  String name() {
    return settings.name();
  }

  void useProof(ProofLog log) {
    proof = log;
  }

  /** Takes a place in the exchange of the next race. */
  void connect(Exchange exchange, int place) {
    links.connect(exchange, place, proof, member == null ? 0 : counters.ticks);
  }

  /** Works on the race's query, and throws nothing. */
  void run(Race race) {
    begin();
    links.listenTo(race);
    try {
      answer = search(race);
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    }
    finish(race);
  }

  /** Stands in for a {@link #run} whose thread could not be started. */
  void fail(Race race, Throwable cause) {
    begin();
    fault = cause;
    finish(race);
  }

  /** Returns what the member has claimed in the last race. */
  Answer answer() {
    return answer;
  }

  @Nullable Throwable fault() {
    return fault;
  }

  long conflictsSpent() {
    return conflictsSpent;
  }

  /** Returns the period of the exchange in which the last race ended. */
  long period() {
    return period;
  }

  /** Returns the conflicts whose lessons a {@link #restart} would lose. */
  long experience() {
    return member == null ? 0 : counters.conflicts;
  }

  /** Starts afresh in the next race, whose formula has been preprocessed. */
  void restart() {
    release();
    settings = settings.withoutPreprocessing();
    fault = null;
    state = State.STOPPED;
  }

  /** Frees the member, and keeps its counts. */
  void release() {
    member = null;
    answer = Answer.UNKNOWN;
    links.release();
  }

  /** Counts work that was done in this member's name. */
  synchronized void credit(Map<String, Long> counts) {
    Map<String, Long> sum = new HashMap<>(earlierCounts);
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      add(sum, count);
    }
    earlierCounts = sum;
  }

  synchronized void credit(CommonWork latest) {
    if (preprocessing != null) {
      archive(preprocessing.counters());
    }
    preprocessing = latest;
  }

  /** Counts time that was spent in this member's name. */
  void creditTime(long elapsed) {
    long earlier = nanoseconds;
    nanoseconds = earlier + elapsed;
  }

  synchronized MemberReport report() {
    State seen = state;
    Map<String, Long> counts = counters.asMap();
    counts.putAll(links.counts());
    Member present = member;
    if (present != null) {
      for (Map.Entry<String, Long> count : present.furtherCounts().entrySet()) {
        add(counts, count);
      }
    }
    for (Map.Entry<String, Long> count : earlierCounts.entrySet()) {
      add(counts, count);
    }
    Journal.Snapshot journal = earlierJournal;
    if (preprocessing != null) {
      journal = journal.then(preprocessing.counters().journal.snapshot());
      for (Map.Entry<String, Long> count : preprocessing.counters().asMap().entrySet()) {
        add(counts, count);
      }
    }
    long elapsed = nanoseconds + (seen == State.RUNNING ? System.nanoTime() - startTime : 0);
    Throwable cause = seen == State.RETIRED ? fault : null;
    return new MemberReport(
        name(),
        seen,
        elapsed,
        Collections.unmodifiableMap(counts),
        cause,
        journal.then(counters.journal.snapshot()));
  }

  private void begin() {
    answer = Answer.UNKNOWN;
    fault = null;
    conflictsSpent = 0;
    startTime = System.nanoTime();
    state = State.RUNNING;
  }

  private Answer search(Race race) {
    Member searcher = member;
    if (searcher == null) {
      Links all = new Links(links, shares ? links : null, proof, links, links);
      searcher = factory.create(settings, all, race.query());
      member = searcher;
      replaceCounters(searcher.counters());
    }
    links.sendArrears();
    long before = counters.conflicts;
    Answer found = searcher.solve(race.query(), race.conflicts(), race.isHard());
    conflictsSpent = counters.conflicts - before;
    return found.from(name());
  }

  private void archive(Counters finished) {
    credit(finished.asMap());
    earlierJournal = earlierJournal.then(finished.journal.snapshot());
  }

  private synchronized void replaceCounters(Counters next) {
    if (counters.ticks > 0) {
      archive(counters);
    }
    counters = next;
  }

  private void finish(Race race) {
    boolean answered = answer.status() != Satisfiability.UNKNOWN;
    if (answered) {
      race.noteAnswer();
    }
    if (fault != null || race.query().isLast()) {
      member = null;
    }
    period = links.period();
    try {
      links.disconnect(answered);
      if (proof != null) {
        proof.flush();
      }
    } catch (RuntimeException | Error thrown) {
      // An answer stands. If it was the proof that failed, the file itself remembers.
      member = null;
      fault = fault == null ? thrown : fault;
    }
    long earlier = nanoseconds;
    nanoseconds = earlier + System.nanoTime() - startTime;
    State atRest = conflictsSpent >= race.conflicts() ? State.CONFLICT_LIMIT : State.STOPPED;
    state = answered ? State.ANSWERED : fault != null ? State.RETIRED : atRest;
    race.noteFinish(this);
  }
}
