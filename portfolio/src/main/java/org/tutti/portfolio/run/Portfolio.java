package org.tutti.portfolio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Permits;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Member;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/**
 * The portfolio manager: it holds the clauses and answers queries about them, for the command, the
 * library and a cluster's nodes alike.
 *
 * <p>It works out what each query permits, and the {@link Pipeline} answers it.
 *
 * <p>One thread calls it at a time. Any may call {@link #stop} and {@link #progress}.
 */
public final class Portfolio implements AutoCloseable {
  private static final int[] NO_LITERALS = {};

  private final RunSettings settings;
  private final Team team;

  private final ClauseLog clauses;

  private final @Nullable ProofLog conclusions;
  private final @Nullable Port relay;
  private final Pipeline pipeline;
  private final Permits seriesPermits;

  /** Where a last query would stand. */
  private Permits.Turn lastTurn = Permits.Turn.ONLY;

  private @Nullable Answer refutation;
  private volatile @Nullable Call running;

  private volatile boolean stopped;
  private boolean closed;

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
    Exchange exchange = relayed ? Exchange.relayed(sharing, members.size()) : null;
    relay = exchange == null ? null : exchange.connectRelay();
    team = new Team(members, sharing, settings, exchange);
    ProofFile proof = settings.proof();
    pipeline = new Pipeline(team, new Referee(clauses, proof), sharing, settings);
    seriesPermits = permits(Permits.Turn.ONE_OF_A_SERIES);
    conclusions = proof == null ? null : proof.openLog(/* shared= */ true);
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

    Portfolio portfolio =
        new Portfolio(
            new ClauseLog(formula), fitting, sharing, all, sharing.flag(SharingOptions.ENABLED));
    portfolio.lastTurn = Permits.Turn.PART;
    return portfolio;
  }

  /**
   * Makes a portfolio that only prepares a formula for a {@link RemoteRace}, as this member does.
   */
  public static Portfolio preparing(
      Formula formula, MemberSettings owner, Options sharing, RunSettings settings) {
    return new Portfolio(
        new ClauseLog(formula), List.of(owner), sharing, settings, /* relayed= */ false);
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
   * Answers a last query under the settings' conflict limit, and closes the portfolio. An interrupt
   * acts as {@link #stop} does, and the thread stays interrupted.
   *
   * @throws UncheckedIOException if the proof could not be written
   * @throws WrongAnswerException if an answer fails its check
   */
  public Outcome solve() {
    return Outcome.of(solveLast(new Call(Call.NO_LIMIT, settings.conflictLimit())), progress());
  }

  /**
   * Looks for a model and closes the portfolio. Without assumptions all techniques may help, as no
   * query will follow.
   */
  public Answer solveLast(Call call, int... assumptions) {
    try (Portfolio closing = this) {
      return assumptions.length == 0
          ? closing.answer(call, lastQuery())
          : closing.solve(call, assumptions, NO_LITERALS);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  /** Answers a last query with a race elsewhere, and closes the portfolio. */
  public Answer solveOn(RemoteRace remote, Call call) throws IOException {
    Query query = lastQuery();
    begin(call);
    try (Portfolio closing = this) {
      return closing.pipeline.answerOn(remote, query, call);
    }
  }

  /**
   * Looks for a model in which the assumptions hold. Without an answer, the call knows the cause.
   * It throws what {@link #solve()} does.
   *
   * @param hints literals to try first
   */
  public Answer solve(Call call, int[] assumptions, int[] hints) {
    return answer(call, Query.of(clauses.formula(), assumptions, hints, seriesPermits));
  }

  /** Solves, and asks for the model's {@link Answer#branches} among some variables. */
  public Answer solve(Call call, int[] assumptions, int[] hints, int[] projection) {
    return answer(
        call, new Query(clauses.formula(), assumptions, hints, projection, seriesPermits));
  }

  /**
   * Puts one query to members of another kind, which last only for that. They get the portfolio's
   * settings and threads, and their work counts as its own members'.
   *
   * @param frozen literals of the variables that they need to find in a snapshot, assumed ones
   *     included
   */
  public Answer solveWith(Member.Factory kind, Call call, int[] assumptions, int[] frozen) {
    Query query = Query.of(clauses.formula(), assumptions, NO_LITERALS, seriesPermits);
    begin(call);
    try {
      return conclude(pipeline.answerWith(kind, query, frozen, call), call);
    } finally {
      running = null;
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
  public List<MemberReport> progress() {
    return team.progress();
  }

  /** Frees all but the counts, and closes the proof. */
  @Override
  public void close() throws IOException {
    closed = true;
    team.release();
    clauses.clear();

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
      return conclude(pipeline.answer(query, call), call);
    } finally {
      running = null;
    }
  }

  private Query lastQuery() {
    return Query.of(clauses.formula(), permits(lastTurn));
  }

  private Permits permits(Permits.Turn turn) {
    return Permits.of(turn, settings.proof() != null, team.hasOneOwner(), settings.deterministic());
  }

  private void begin(Call call) {
    if (closed) {
      throw new IllegalStateException("no query can follow a last one");
    }
    lastTurn = Permits.Turn.LAST;
    running = call;
    if (stopped) {
      call.stop();
    }
  }

  private Answer conclude(Answer answer, Call call) {
    call.rethrowListenerFailure();
    if (Pipeline.isOpen(answer, call)) {
      call.giveUp(Outcome.of(answer, progress()).cause());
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
