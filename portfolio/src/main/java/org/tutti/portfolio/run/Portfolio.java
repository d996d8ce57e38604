package org.tutti.portfolio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Formula;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.simplification.Simplification;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/**
 * The portfolio manager: it holds the clauses and answers queries about them, for the command, the
 * library and a cluster's nodes alike.
 *
 * <p>Most queries of a series are easy, so the first member tries each alone. A hard one has the
 * formula simplified once for all, and then all members race. A last query gets a mere glance
 * before that.
 *
 * <p>One thread calls it at a time. Any may call {@link #stop} and {@link #progress}.
 */
public final class Portfolio implements AutoCloseable {
  private static final int[] NO_LITERALS = {};

  /** In literals and clauses together. */
  private static final int TINY_FORMULA = 20_000;

  private final RunSettings settings;
  private final Team team;
  private final Referee referee;
  private final ClauseLog clauses;
  private final Incidents incidents;
  private final @Nullable ProofLog conclusions;
  private final @Nullable Port relay;
  private final Epochs epochs;

  /** Whether other machines have the same formula, so that none may remove models on its own. */
  private boolean part;

  private boolean asked;
  private @Nullable Answer refutation;
  private volatile @Nullable Call running;
  private volatile @Nullable Team guests;
  private volatile boolean stopped;

  /** Starts without clauses. */
  public Portfolio(Configuration configuration, RunSettings settings) {
    this(
        new ClauseLog(),
        MemberSettings.forThreads(
            configuration, Resources.current().wanted(settings.threads()), settings.seed()),
        configuration.sharing(),
        settings,
        /* relayed= */ false);
  }

  /**
   * Starts with a formula, which it does not copy, and with as many members as fit beside it.
   *
   * @throws HeapTooSmallException if not even one does
   */
  public Portfolio(Formula formula, Configuration configuration, RunSettings settings) {
    this(
        new ClauseLog(formula),
        MemberSettings.forThreads(
            configuration,
            Resources.threadsFor(formula, configuration.sharing(), settings),
            settings.seed()),
        configuration.sharing(),
        settings,
        /* relayed= */ false);
  }

  private Portfolio(
      ClauseLog clauses,
      List<MemberSettings> members,
      Options sharing,
      RunSettings settings,
      boolean relayed) {
    this.clauses = clauses;
    this.settings = settings;
    Exchange exchange = relayed ? new Exchange(sharing, members.size() + 1, false) : null;
    relay = exchange == null ? null : exchange.connectRelay(members.size());
    team = new Team(members, sharing, settings, settings.kinds(), exchange);
    ProofFile proof = settings.proof();
    referee = new Referee(clauses, proof);
    incidents = new Incidents(proof, settings.notices());
    epochs = new Epochs(team, referee, incidents, sharing, settings);
    conclusions = proof == null ? null : proof.openSharedLog();
  }

  /**
   * Makes one machine's part of a larger portfolio, with a {@link #relay} to the rest.
   *
   * @throws HeapTooSmallException if not even one member fits the heap
   */
  public static Portfolio partOf(
      Formula formula, List<MemberSettings> members, Options sharing, RunSettings settings) {
    RunSettings all = settings.withThreads(members.size());
    List<MemberSettings> fitting = members.subList(0, Resources.threadsFor(formula, sharing, all));
    // Shared preprocessing adds variables, and the other parts would misread our clauses.
    Options sameNames = sharing.with(SharingOptions.PREPROCESS_ONCE.name(), "false");
    Portfolio portfolio =
        new Portfolio(
            new ClauseLog(formula), fitting, sameNames, all, sharing.flag(SharingOptions.ENABLED));
    portfolio.part = true;
    return portfolio;
  }

  /** Returns the port for the other parts' clauses, if this is a part and sharing is on. */
  public @Nullable Port relay() {
    return relay;
  }

  /** Returns the names of the members that a hard query brings in, one for each thread. */
  public List<String> memberNames() {
    List<String> names = new ArrayList<>();
    for (MemberSettings member : team.members()) {
      names.add(member.name());
    }
    return names;
  }

  /** Returns the clauses so far, in constant time. */
  public Formula formula() {
    return clauses.formula();
  }

  /** Returns whether answers must not depend on the scheduler. */
  public boolean isDeterministic() {
    return settings.deterministic();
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
   * Answers the only query that this portfolio will get, under the settings' conflict limit, and
   * closes it. An interrupt acts as {@link #stop} does, and the thread stays interrupted.
   *
   * @throws UncheckedIOException if the proof could not be written
   * @throws WrongAnswerException if an answer fails its check
   */
  public Outcome solve() {
    if (asked) {
      throw new IllegalStateException("a last query must be the only one");
    }
    Answer answer;
    try (Portfolio closing = this) {
      Call call = new Call(Call.NO_LIMIT, settings.conflictLimit());
      answer = closing.answer(call, Query.last(clauses.formula()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
    return Outcome.of(answer, progress());
  }

  /**
   * Looks for a model in which the assumptions hold. Without an answer, the call knows the cause.
   * It throws what {@link #solve()} does.
   *
   * @param hints literals to try first
   */
  public Answer solve(Call call, int[] assumptions, int[] hints) {
    return answer(call, new Query(clauses.formula(), assumptions, hints));
  }

  /** Solves, and asks for the model's {@link Answer#branches} among some variables. */
  public Answer solve(Call call, int[] assumptions, int[] hints, int[] projection) {
    return answer(call, new Query(clauses.formula(), assumptions, hints).projectedOn(projection));
  }

  /**
   * Puts one query about the input itself to members of another kind, which last only for that.
   * They get the portfolio's settings and threads, and their work counts as its own members'.
   */
  public Answer solveWith(Member.Factory kind, Call call, int[] assumptions) {
    Query query = new Query(clauses.formula(), assumptions, NO_LITERALS);
    Team visiting = team.madeBy(kind);
    begin(call);
    guests = visiting;
    try {
      Answer answer = run(visiting.solo(query, call), query, Simplification.NONE, call);
      if (isOpen(answer, call) && call.conflictsLeft() > 0) {
        visiting.recruit(query.formula());
        answer = run(visiting.race(query, call), query, Simplification.NONE, call);
      }
      return conclude(answer, call, visiting);
    } finally {
      running = null;
      synchronized (this) {
        guests = null;
        team.credit(visiting.progress());
      }
    }
  }

  /** Ends the present query and all later ones soon. An answer already found still counts. */
  public void stop() {
    stopped = true;
    Call call = running;
    if (call != null) {
      call.stop();
    }
  }

  /** Ends the proof with the empty clause, which follows once the last core is taken as units. */
  public void refuteUnderCore() {
    if (conclusions != null) {
      conclusions.add(NO_LITERALS, 0, 0);
    }
  }

  /** Returns a snapshot of each member that has been brought in. */
  public synchronized List<MemberReport> progress() {
    Team visiting = guests;
    return visiting == null ? team.progress() : team.progressWith(visiting);
  }

  /** Frees all but the counts, and closes the proof. */
  @Override
  public void close() throws IOException {
    team.release();
    clauses.clear();
    epochs.clear();
    ProofFile proof = settings.proof();
    if (proof != null) {
      proof.close();
    }
  }

  private Answer answer(Call call, Query query) {
    if (refutation != null) {
      return refutation;
    }
    begin(call);
    try {
      Answer answer;
      if (query.isLast()) {
        answer = glance(call, query);
      } else {
        Simplification way = epochs.current();
        answer = run(team.solo(way.translate(query), call), query, way, call);
      }
      boolean goesOn =
          query.isLast()
              ? answer.status() == Satisfiability.UNKNOWN
              : isOpen(answer, call) && call.conflictsLeft() > 0;
      if (goesOn) {
        answer = answerHard(call, query);
      }
      return conclude(answer, call, team);
    } finally {
      running = null;
    }
  }

  private void begin(Call call) {
    asked = true;
    running = call;
    if (stopped) {
      call.stop();
    }
  }

  /**
   * Many tiny formulas take less time to solve than the rest of the solver takes to load. Lemmas
   * from here would spoil the proof steps that remove models, and would use up a conflict limit.
   */
  private Answer glance(Call call, Query query) {
    Formula formula = query.formula();
    boolean suits =
        Math.max(formula.length(), formula.variables()) <= TINY_FORMULA
            && settings.proof() == null
            && call.conflictsLeft() == Call.NO_LIMIT
            && !part;
    Race race = suits ? team.glance(query, call) : null;
    if (race == null) {
      return Answer.UNKNOWN;
    }
    team.recruit(formula);
    Answer answer = run(race, query, Simplification.NONE, call);
    team.release();
    return answer;
  }

  private Answer answerHard(Call call, Query query) {
    team.recruit(query.formula());
    Answer early = Answer.UNKNOWN;
    if (!part) {
      early = query.isLast() ? epochs.reason(call, query) : epochs.reasonAside(call, query);
    }
    early = isOpen(early, call) ? epochs.renew(call, query) : early;
    if (!isOpen(early, call)) {
      return early;
    }
    Query translated = epochs.forMembers(query);
    ProofFile proof = settings.proof();
    if (proof != null && query.isLast()) {
      team.openLastLogs(proof, query.formula().variables() + epochs.freshVariables());
    }
    return run(team.race(translated, call), query, epochs.current(), call);
  }

  private Answer run(Race race, Query query, Simplification way, Call call) {
    race.run(incidents);
    call.spend(race.conflictsSpent());
    return referee.decide(query, way, race.claims());
  }

  private static boolean isOpen(Answer answer, Call call) {
    return answer.status() == Satisfiability.UNKNOWN && !call.stopRequested();
  }

  private Answer conclude(Answer answer, Call call, Team asking) {
    call.rethrowListenerFailure();
    if (isOpen(answer, call)) {
      call.giveUp(Outcome.of(answer, asking.progress()).cause());
    } else if (answer.status() == Satisfiability.UNSATISFIABLE) {
      noteFailure(answer);
    }
    return answer;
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
}
