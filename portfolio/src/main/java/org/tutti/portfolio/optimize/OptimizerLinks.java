package org.tutti.portfolio.optimize;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.Bounds;
import org.tutti.core.link.StopSignal;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;

/**
 * Joins an optimiser's solvers to the race, as if they were one. Their clauses hold for every model
 * below the best, which is all that the other optimisers look for. So those are shared, unless they
 * name a variable that a strategy has added, which means something else to each.
 */
final class OptimizerLinks implements ClauseExchange, ClauseExchange.Receiver {
  private final StopSignal stop;
  private final @Nullable ClauseExchange exchange;
  private final Counters totals;
  private final MemberBounds bounds;
  private final OptimizerCounts counts;
  private int sharedVariables;
  private long conflictLimit;
  private @Nullable Bounds sent;
  private @Nullable Receiver solver;

  /** The counters of the solver at work, and how much of them is in the totals. */
  private Counters working = new Counters();

  private long countedTicks;
  private long countedConflicts;

  OptimizerLinks(Links links, Counters totals, MemberBounds bounds, OptimizerCounts counts) {
    stop = links.stop();
    exchange = links.exchange();
    this.totals = totals;
    this.bounds = bounds;
    this.counts = counts;
  }

  /** Returns the links for one of the solvers. */
  Links forSolver() {
    return new Links(stop, this, null, null);
  }

  /** Takes how many variables mean the same to all: the input's, and those of the stage. */
  void share(int variables) {
    sharedVariables = variables;
  }

  /** Starts a race. */
  void begin(long conflicts) {
    conflictLimit = totals.conflicts + Math.min(conflicts, Long.MAX_VALUE - totals.conflicts);
  }

  long conflictsLeft() {
    return Math.max(0, conflictLimit - totals.conflicts);
  }

  /** Tells the others of new bounds, and returns whether there is time for another step. */
  boolean mayGoOn() {
    Bounds known = new Bounds(bounds.lower(), bounds.upper());
    if (exchange != null && !known.equals(sent)) {
      exchange.send(known);
      sent = known;
    }
    return advance(working.ticks) && conflictsLeft() > 0 && !stop.stopRequested();
  }

  /** Brings the totals up to date, and follows these counters from now on. */
  void follow(Counters counters) {
    count();
    working = counters;
    countedTicks = counters.ticks;
    countedConflicts = counters.conflicts;
  }

  void found(Valuation model) {
    counts.betterModels += bounds.offer(model) ? 1 : 0;
  }

  @Override
  public int lbdLimit() {
    return exchange == null ? 0 : exchange.lbdLimit();
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    for (int index = 0; index < size; index++) {
      if (Math.abs(literals[index]) > sharedVariables) {
        return false;
      }
    }
    return exchange != null && exchange.offer(literals, size, lbd);
  }

  @Override
  public boolean advance(long ticks) {
    count();
    return exchange == null || exchange.advance(totals.ticks);
  }

  @Override
  public void poll(Receiver receiver) {
    if (exchange != null) {
      solver = receiver;
      exchange.poll(this);
    }
  }

  @Override
  public void receive(int[] literals, int from, int size, int lbd) {
    Objects.requireNonNull(solver).receive(literals, from, size, lbd);
  }

  @Override
  public void receive(Message message) {
    if (message instanceof Bounds heard) {
      bounds.hear(heard.lower(), heard.upper());
    }
  }

  private void count() {
    totals.ticks += working.ticks - countedTicks;
    totals.conflicts += working.conflicts - countedConflicts;
    countedTicks = working.ticks;
    countedConflicts = working.conflicts;
  }
}
