package org.tutti.portfolio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/**
 * Races the members of a configuration on one formula, each on its own thread.
 *
 * <p>One thread calls {@link #solve}, once. Any thread may call the other methods at any time.
 */
public final class Portfolio {
  private final Formula formula;
  private final Options sharing;
  private final RunSettings settings;
  private final Engine.Factory engines;
  private final List<MemberSettings> seats;
  private final @Nullable Exchange exchange;
  private final @Nullable Port relay;
  private final Race race;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile List<Runner> runners = List.of();

  /**
   * Chooses the members, but starts none.
   *
   * @throws HeapTooSmallException if not even one fits the heap
   */
  public Portfolio(Formula formula, Configuration configuration, RunSettings settings) {
    this(formula, configuration, settings, new SolverFactory());
  }

  Portfolio(
      Formula formula, Configuration configuration, RunSettings settings, Engine.Factory engines) {
    this(
        formula,
        MemberSettings.forThreads(
            configuration, threads(formula, configuration.sharing(), settings), settings.seed()),
        configuration.sharing(),
        settings,
        engines,
        /* relayed= */ false);
  }

  private Portfolio(
      Formula formula,
      List<MemberSettings> seats,
      Options sharing,
      RunSettings settings,
      Engine.Factory engines,
      boolean relayed) {
    this.formula = formula;
    this.seats = seats;
    this.sharing = sharing;
    this.settings = settings;
    this.engines = engines;
    int ports = seats.size() + (relayed ? 1 : 0);
    boolean connected =
        ports > 1 && (settings.deterministic() || sharing.flag(SharingOptions.ENABLED));
    exchange = connected ? new Exchange(sharing, ports, settings.deterministic()) : null;
    relay = relayed && exchange != null ? exchange.connectRelay(seats.size()) : null;
    race = new Race(seats.size(), exchange);
  }

  /**
   * Makes one machine's part of a larger portfolio, with a {@link #relay} to the rest.
   *
   * @throws HeapTooSmallException if not even one member fits the heap
   */
  public static Portfolio partOf(
      Formula formula,
      List<MemberSettings> seats,
      Options sharing,
      long conflictLimit,
      Consumer<String> notices) {
    RunSettings settings =
        RunSettings.defaults()
            .withThreads(seats.size())
            .withConflictLimit(conflictLimit)
            .withNotices(notices);
    List<MemberSettings> fitting = seats.subList(0, threads(formula, sharing, settings));
    // Shared preprocessing renumbers the variables, and the other parts would misread our clauses.
    Options sameNames = sharing.with(SharingOptions.PREPROCESS_ONCE.name(), "false");
    return new Portfolio(
        formula, fitting, sameNames, settings, new SolverFactory(), /* relayed= */ true);
  }

  private static int threads(Formula formula, Options sharing, RunSettings settings) {
    long bytesPerMember = OneShotSolver.estimateBytes(formula) + Exchange.estimateBytes(sharing);
    return Resources.measure(settings.threads(), bytesPerMember)
        .chooseThreads(settings.threads(), bytesPerMember, settings.notices());
  }

  /** Returns the port for the other parts' clauses, if this is a part and sharing is on. */
  public @Nullable Port relay() {
    return relay;
  }

  /** Returns the names of the members that run, one for each thread. */
  public List<String> memberNames() {
    List<String> names = new ArrayList<>();
    for (MemberSettings seat : seats) {
      names.add(seat.name());
    }
    return names;
  }

  /**
   * Runs the members and returns when all their threads have ended. An interrupt acts as {@link
   * #stop} does, and the thread stays interrupted.
   *
   * @throws UncheckedIOException if the proof could not be written
   * @throws WrongAnswerException if an answer fails its check
   */
  public Outcome solve() {
    if (started.getAndSet(true)) {
      throw new IllegalStateException("a portfolio solves once");
    }
    List<Runner> finishers;
    try (ProofFile proof = settings.proof()) {
      runners = connectRunners(proof);
      finishers = runAll();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
    List<Runner> ranking = settings.deterministic() ? byPeriod() : finishers;
    return Verdict.of(formula, settings.proof(), ranking, progress());
  }

  /** Ends the solve soon, or at once if it has not begun. An answer already found still counts. */
  public void stop() {
    race.stop();
  }

  /** Returns a snapshot of each member, or nothing before the solve. */
  public List<MemberReport> progress() {
    List<MemberReport> reports = new ArrayList<>();
    for (Runner runner : runners) {
      reports.add(runner.report());
    }
    return reports;
  }

  private List<Runner> connectRunners(@Nullable ProofFile proof) {
    boolean shared = Preprocessing.isShared(seats, sharing);
    Preprocessing start = shared ? preprocess(proof) : Preprocessing.none(formula);
    Runner.Job job = new Runner.Job(start, settings, engines, race);
    int variables = Math.toIntExact(formula.variables() + start.statistics().freshVariables);
    List<ProofLog> logs = proof == null ? null : proof.openLogs(seats.size(), variables);
    int delay = sharing.integer(SharingOptions.CENTRALITY_DELAY);
    SharedCentrality centrality =
        new SharedCentrality(start.formula(), delay, settings.deterministic(), race);
    List<Runner> connected = new ArrayList<>();
    for (int member = 0; member < seats.size(); member++) {
      MemberSettings seat = shared ? seats.get(member).withoutPreprocessing() : seats.get(member);
      ProofLog log = logs == null ? null : logs.get(member);
      // The filter asks only if its options say so, and nothing is computed unless somebody asks.
      CentralitySource source = centrality.newSource();
      Port port = exchange == null ? null : exchange.connect(member, log, source);
      boolean wanted = OneShotSolver.wantsCentrality(seat.options());
      Counters earlier = member == 0 ? start.statistics() : new Counters();
      connected.add(new Runner(job, seat, earlier, port, log, wanted ? source : null));
    }
    return connected;
  }

  private Preprocessing preprocess(@Nullable ProofFile proof) {
    return Preprocessing.run(
        formula,
        seats.get(0),
        () -> race.stopRequested() || Thread.currentThread().isInterrupted(),
        proof,
        fault -> handleFault("preprocessing failed", fault));
  }

  /** Returns the runners in the order in which they finished. */
  private List<Runner> runAll() {
    List<Runner> finishers = new ArrayList<>();
    boolean interrupted = false;
    try {
      if (Thread.currentThread().isInterrupted()) {
        stop();
      }
      for (Runner runner : runners) {
        runner.start();
      }
      while (finishers.size() < runners.size()) {
        try {
          Runner finisher = race.awaitFinisher(finishers.size());
          finishers.add(finisher);
          if (finisher.state() == State.RETIRED) {
            handleFault("member " + finisher.name() + " retired", finisher.fault());
          }
        } catch (InterruptedException interrupt) {
          interrupted = true;
          stop();
        }
      }
    } finally {
      stop();
      if (joinAll() || interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return finishers;
  }

  /** A proof that cannot be written ends the run, and closing it then says why. */
  private void handleFault(String event, @Nullable Throwable fault) {
    ProofFile proof = settings.proof();
    if (proof != null && proof.hasFailed()) {
      stop();
    } else {
      settings.notices().accept(event + ": " + Faults.describe(fault));
    }
  }

  /** Waits for every thread, whatever happens, and returns whether it was interrupted meanwhile. */
  private boolean joinAll() {
    boolean interrupted = false;
    int joined = 0;
    while (joined < runners.size()) {
      try {
        runners.get(joined).join();
        joined++;
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    return interrupted;
  }

  /** The sort is stable, so members of one period stay in their order. */
  private List<Runner> byPeriod() {
    List<Runner> ranking = new ArrayList<>(runners);
    ranking.sort(Comparator.comparingLong(Runner::period));
    return ranking;
  }
}
