package org.tutti.core.simulation;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.ForwardingExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.EmptySlice;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.reasoning.base.TurnAccount;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * Lets a long simulation share the thread of a search, its host, and divides it with the other
 * members. Its cost can be foreseen and the search's cannot, so the search gets a head start in
 * proportion to that cost.
 */
public final class SimulationTurns extends ForwardingExchange {
  /** The host has the thread nearly to itself for this part of what the simulation needs. */
  private static final double HEAD_START = 0.125;

  /** Meanwhile this share shows whether early checks make the simulation cheaper than its bound. */
  private static final double TRIAL_SHARE = 0.01;

  private static final long TRIAL_TICKS = 5_000_000;
  private static final long SHORTEST_TURN = 20_000;

  private final StopSignal stop;
  private final double share;
  private final long shortestTurn;

  /** With a proof it serves only to find a model. */
  private final boolean mayRefute;

  // Of the present query.
  private TurnAccount account;
  private @Nullable Progress progress;

  /** One member's progress in a plan. */
  private final class Progress {
    final Simulator simulator;
    final Slices slices;
    int slice;
    long position;

    /** What this member expects to spend until all slices are done. */
    double ticksLeft;

    Progress(SimulationPlan plan) {
      simulator = new Simulator(plan, account.budget());
      slices = new Slices(simulator.positions());
      moveOn();
      estimate();
    }

    void work() {
      while (isOpen() && !account.budget().isSpent()) {
        if (slices.isDone(slice)) {
          moveOn();
        }
        long end = slices.start(slice) + slices.length();
        position = simulator.run(position, end);
        if (position == end) {
          send(new EmptySlice(slice));
        }
      }
      estimate();
    }

    boolean isOpen() {
      return simulator.model() == null && slices.open() > 0;
    }

    private void moveOn() {
      slice = slices.next(place(), places());
      position = slices.start(slice);
    }

    private void estimate() {
      ticksLeft = simulator.estimateTicks(slices.length() * slices.open()) / places();
    }
  }

  public SimulationTurns(Options options, Links links) {
    super(links.exchange());
    stop = links.stop();
    account = new TurnAccount(new Counters(), stop);
    share = options.real(REASONING.simulateEffort);
    shortestTurn = Math.min(SHORTEST_TURN, options.integer(SolverOptions.SIMPLIFY.effortFloor));
    mayRefute = links.proof() == null;
  }

  /** Takes turns from now on. The host's clock is left alone until the {@link #end}. */
  public void begin(SimulationPlan plan, Counters hostCounters) {
    account = new TurnAccount(hostCounters, stop);
    progress = new Progress(plan);
  }

  public @Nullable Valuation model() {
    return progress == null ? null : progress.simulator.model();
  }

  public boolean hasRefuted() {
    return mayRefute && progress != null && progress.slices.open() == 0;
  }

  /** Drops the simulation, and adds its ticks to the host's. */
  public void end() {
    account.close();
    Counters counters = account.counters();
    counters.simulationModels += model() == null ? 0 : 1;
    counters.simulationRefutations += hasRefuted() ? 1 : 0;
    account = new TurnAccount(new Counters(), stop);
    progress = null;
  }

  @Override
  public boolean advance(long ticks) {
    if (progress != null) {
      boolean leads = (double) account.hostWork(ticks) >= HEAD_START * progress.ticksLeft;
      double trialShare = account.budget().spent() < TRIAL_TICKS ? Math.min(share, TRIAL_SHARE) : 0;
      account.earn(leads ? share : trialShare, ticks);
    }
    return model() == null && !hasRefuted() && super.advance(ticks + account.budget().spent());
  }

  @Override
  public void poll(Receiver receiver) {
    super.poll(receiver);
    if (progress != null && account.credit() >= shortestTurn && progress.isOpen()) {
      Counters counters = account.counters();
      long before = account.budget().spent();
      counters.journal.lap(Journal.SEARCH);
      account.startTurn();
      progress.work();
      counters.simulationTicks += account.budget().spent() - before;
      counters.journal.lap("simulation");
    }
  }

  @Override
  protected void overhear(Message message) {
    if (progress != null && message instanceof EmptySlice empty) {
      progress.slices.finish(empty.number());
    }
  }
}
