package org.tutti.portfolio.incremental;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Resources;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.portfolio.run.WrongAnswerException;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.SharingOptions;

/**
 * The members of a configuration on a growing formula. The first member takes each query alone, and
 * the others catch up and race it only once the query has proved hard.
 *
 * <p>One thread calls it at a time. Any may ask for {@link #progress}.
 */
public final class IncrementalPortfolio implements AutoCloseable {
  private final Options sharing;
  private final RunSettings settings;
  private final List<MemberSettings> seats;
  private final @Nullable ProofLog conclusions;
  private final Participant first;

  /** Grows as hard queries bring in further seats. */
  private volatile List<Participant> members;

  private ClauseLog clauses = new ClauseLog();
  private @Nullable SharedCentrality centrality;
  private long centralityLength;
  private @Nullable Call running;
  private @Nullable Answer refutation;

  /** Starts without clauses. The settings' conflict limit is left to each {@link Call}. */
  public IncrementalPortfolio(Configuration configuration, RunSettings settings) {
    sharing = configuration.sharing();
    this.settings = settings;
    int threads = Resources.current().wanted(settings.threads());
    seats = MemberSettings.forThreads(configuration, threads, settings.seed());
    conclusions = openLog();
    first = participant(0);
    members = List.of(first);
  }

  /** Returns the names of the members that a hard query may bring in. */
  public List<String> memberNames() {
    return seats.stream().map(MemberSettings::name).toList();
  }

  /** Makes models cover this many variables. Assumptions and hints must be among them. */
  public void declareVariables(int count) {
    clauses.declareVariables(count);
  }

  /** Copies a clause of valid literals. */
  public void add(int... clause) {
    clauses.add(clause, /* checked= */ true);
  }

  /** Adds the clauses between two positions of a formula. */
  public void add(Formula formula, int from, int to) {
    formula.forEachClause(from, to, this::add);
  }

  /** Adds a clause of Tutti's own, which the check of a model leaves out. */
  public void addUnchecked(int... clause) {
    clauses.add(clause, /* checked= */ false);
  }

  /**
   * Looks for a model in which the assumptions hold. Without an answer, the call knows the cause.
   *
   * @param hints literals to try first
   * @throws UncheckedIOException if the proof could not be written
   * @throws WrongAnswerException if an answer fails its check
   */
  public Answer solve(Call call, int[] assumptions, int[] hints) {
    if (refutation != null) {
      return refutation;
    }
    Query query = new Query(clauses.formula(), assumptions, hints);
    running = call;
    try {
      long solo = Math.min(call.conflictsLeft(), sharing.integer(SharingOptions.SOLO_CONFLICTS));
      first.solve(query, solo, /* hard= */ false, call);
      Answer answer = conclude(query, call, List.of(first));
      if (answer.status() == Status.UNKNOWN && call.conflictsLeft() > 0 && !call.stopRequested()) {
        answer = conclude(query, call, race(query, call));
      }
      call.rethrowListenerFailure();
      if (answer.status() == Status.UNKNOWN && !call.stopRequested()) {
        call.end(Call.Cause.CONFLICT_LIMIT);
      }
      return answer;
    } finally {
      running = null;
    }
  }

  /** Ends the proof with the empty clause, which follows once the last core is taken as units. */
  public void refuteUnderCore() {
    if (conclusions != null) {
      conclusions.add(new int[0], 0, 0);
    }
  }

  /** Returns a snapshot of each member that has been brought in. */
  public List<MemberReport> progress() {
    return members.stream().map(Participant::report).toList();
  }

  /** Frees all but the counts, and closes the proof. */
  @Override
  public void close() throws IOException {
    members.forEach(Participant::release);
    clauses = new ClauseLog();
    centrality = null;
    ProofFile proof = settings.proof();
    if (proof != null) {
      proof.close();
    }
  }

  private List<Participant> race(Query query, Call call) {
    recruit(query.formula());
    List<Participant> racing = new ArrayList<>();
    for (Participant member : members) {
      if (member.fault() == null) {
        racing.add(member);
      }
    }
    boolean deterministic = settings.deterministic();
    boolean connected =
        racing.size() > 1 && (deterministic || sharing.flag(SharingOptions.ENABLED));
    Exchange exchange = connected ? new Exchange(sharing, racing.size(), deterministic) : null;
    new Round(query, call, deterministic, exchange).run(racing);
    return racing;
  }

  /** Fills the seats, and measures centrality anew whenever the formula has doubled. */
  private void recruit(Formula formula) {
    long room = (long) seats.size() - members.size();
    if (room > 0
        && settings.threads() == RunSettings.DEFAULT_THREADS
        && !settings.deterministic()) {
      long bytes = OneShotSolver.estimateBytes(formula) + Exchange.estimateBytes(sharing);
      room = Math.min(room, Resources.current().membersThatFit(bytes));
    }
    List<Participant> all = new ArrayList<>(members);
    int served = all.size();
    for (; room > 0; room--) {
      all.add(participant(all.size()));
    }
    if (centrality == null || formula.length() > 2 * centralityLength) {
      int delay = sharing.integer(SharingOptions.CENTRALITY_DELAY);
      centrality = new SharedCentrality(formula, delay, settings.deterministic(), this::isStopped);
      centralityLength = formula.length();
      served = 0;
    }
    for (Participant member : all.subList(served, all.size())) {
      member.useCentrality(centrality.newSource());
    }
    members = all;
  }

  private boolean isStopped() {
    return running != null && running.stopRequested();
  }

  /** Checks what the members have found, and returns the answer of the earliest period. */
  private Answer conclude(Query query, Call call, List<Participant> finished) {
    Participant winner = null;
    long conflicts = 0;
    for (Participant member : finished) {
      conflicts = Math.max(conflicts, member.conflictsSpent());
      if (member.answer().status() != Status.UNKNOWN) {
        check(query, member, winner);
        winner = winner == null || member.period() < winner.period() ? member : winner;
      }
    }
    call.spend(conflicts);
    handleFaults(finished);
    if (winner == null) {
      return Answer.UNKNOWN;
    }
    if (winner.answer().status() == Status.UNSATISFIABLE) {
      noteFailure(winner.answer());
    }
    return winner.answer();
  }

  private void check(Query query, Participant member, @Nullable Participant other) {
    Answer answer = member.answer();
    if (answer.status() == Status.SATISFIABLE) {
      int clause = clauses.firstFalsified(answer.model(), query.formula());
      if (clause != 0) {
        throw new WrongAnswerException(member.name(), "gave a model that fails clause " + clause);
      }
      for (int assumption : query.assumptions()) {
        if (!answer.model().holds(assumption)) {
          throw new WrongAnswerException(member.name(), "gave a model that fails an assumption");
        }
      }
    }
    if (other != null && other.answer().status() != answer.status()) {
      Participant wrong = answer.status() == Status.UNSATISFIABLE ? member : other;
      throw new WrongAnswerException(wrong.name(), "refuted a query that has a model");
    }
  }

  /** A further member retires for good. The query fails only with the proof or the last member. */
  private void handleFaults(List<Participant> finished) {
    boolean survivors = false;
    for (Participant member : finished) {
      survivors |= member.fault() == null;
    }
    for (Participant member : finished) {
      Throwable fault = member.fault();
      if (fault != null) {
        if (!survivors || fault instanceof UncheckedIOException) {
          throw Unchecked.rethrow(fault);
        }
        String notice = "member " + member.name() + " retired: " + Faults.describe(fault);
        settings.notices().accept(notice);
      }
    }
  }

  private void noteFailure(Answer answer) {
    int[] core = answer.core();
    if (core.length == 0) {
      refutation = answer;
    } else if (conclusions != null) {
      conclusions.add(Arrays.stream(core).map(literal -> -literal).toArray(), 0, core.length);
      conclusions.flush();
    }
  }

  private Participant participant(int seat) {
    return new Participant(seats.get(seat), openLog(), seats.size() > 1);
  }

  private @Nullable ProofLog openLog() {
    ProofFile proof = settings.proof();
    return proof == null ? null : proof.openSharedLog();
  }
}
