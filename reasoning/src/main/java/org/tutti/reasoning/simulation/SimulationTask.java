package org.tutti.reasoning.simulation;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Guest;
import org.tutti.core.engine.Host;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.EmptySlice;
import org.tutti.core.link.Permits;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Peers;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.TurnAccount;

/**
 * One member's part of a long simulation, on the thread of its search. The simulation's cost can be
 * foreseen and the search's cannot, so the search gets a head start in proportion to that cost. A
 * race has one plan, so a slice's number says enough.
 */
public final class SimulationTask implements Guest {
  /** The host has the thread nearly to itself for this part of what the simulation needs. */
  private static final double HEAD_START = 0.125;

  /** Meanwhile this share shows whether early checks make the simulation cheaper than its bound. */
  private static final double TRIAL_SHARE = 0.01;

  private static final long TRIAL_TICKS = 5_000_000;
  private static final long SHORTEST_TURN = 20_000;

  private final Host host;
  private final Peers peers;
  private final TurnAccount account;
  private final Simulator simulator;
  private final Slices slices;
  private final double share;
  private final long shortestTurn;

  /** With a proof it serves only to find a model. */
  private final boolean mayRefute;

  private int slice;
  private long position;

  /** What this member expects to spend until all slices are done. */
  private double ticksLeft;

  public SimulationTask(Host host, SimulationPlan plan, Permits permits) {
    this.host = host;
    peers = host.peers();
    account = new TurnAccount(host);
    simulator = new Simulator(plan, account.budget());
    slices = new Slices(simulator.positions());
    share = host.options().real(REASONING.simulateEffort);
    shortestTurn =
        Math.min(SHORTEST_TURN, host.options().integer(SolverOptions.SIMPLIFY.effortFloor));
    mayRefute = permits.skipsProof();
    moveOn();
    estimate();
  }

  @Override
  public String activity() {
    return "simulation";
  }

  @Override
  public boolean isDue() {
    boolean leads = (double) account.hostWork() >= HEAD_START * ticksLeft;
    double trialShare = account.budget().spent() < TRIAL_TICKS ? Math.min(share, TRIAL_SHARE) : 0;
    account.earn(leads ? share : trialShare);
    return hasRefuted() || (isOpen() && account.affords(shortestTurn));
  }

  @Override
  public void run() {
    account.startTurn();
    while (isOpen() && !account.budget().isSpent()) {
      if (slices.isDone(slice)) {
        moveOn();
      }
      long end = slices.start(slice) + slices.length();
      position = simulator.run(position, end);
      if (position == end) {
        slices.finish(slice);
        peers.send(new EmptySlice(slice));
      }
    }
    estimate();
    Counters counters = host.counters();
    counters.simulationTicks += account.endTurn();
    if (model() != null || hasRefuted()) {
      counters.simulationModels += hasRefuted() ? 0 : 1;
      counters.simulationRefutations += hasRefuted() ? 1 : 0;
      host.conclude();
    }
  }

  @Override
  public @Nullable Valuation model() {
    return simulator.model();
  }

  @Override
  public boolean hasRefuted() {
    return mayRefute && slices.open() == 0;
  }

  @Override
  public void accept(Message message) {
    if (message instanceof EmptySlice empty) {
      slices.finish(empty.number());
    }
  }

  private boolean isOpen() {
    return simulator.model() == null && slices.open() > 0;
  }

  private void moveOn() {
    slice = slices.next(peers.place(), peers.places());
    position = slices.start(slice);
  }

  private void estimate() {
    ticksLeft = simulator.estimateTicks(slices.length() * slices.open()) / peers.places();
  }
}
