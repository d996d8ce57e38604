package org.tutti.core.engine;

import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.search.Importer;
import org.tutti.core.state.Peers;
import org.tutti.core.state.State;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Counters;

/** All that a {@link Guest} sees of the search whose thread it shares. */
public final class Host {
  private final State state;
  private final Importer importer;
  private final Links links;

  Host(State state, Importer importer, Links links) {
    this.state = state;
    this.importer = importer;
    this.links = links;
  }

  public Options options() {
    return state.options();
  }

  /** Returns the search's counters, into which a guest counts too, its ticks included. */
  public Counters counters() {
    return state.counters();
  }

  public StopSignal stop() {
    return links.stop();
  }

  public Peers peers() {
    return state.peers();
  }

  /** Returns 1 or -1 for a variable of the input that is true or false for good, and else 0. */
  public int fixedValue(int variable) {
    int literal = state.names().internal(variable);
    if (literal >= 0) {
      return state.trail().isFixed(literal) ? state.trail().value(literal) : 0;
    }
    return literal == VariableMap.TRUE ? 1 : literal == VariableMap.FALSE ? -1 : 0;
  }

  /**
   * Gives this search and the others an implied clause of at most two DIMACS literals, without a
   * proof.
   */
  public void learn(int[] clause) {
    importer.learn(clause, 0, clause.length);
    ClauseExchange exchange = links.exchange();
    if (exchange != null && clause.length == 2) {
      exchange.offer(clause, 2, 2);
    }
  }

  /** Ends the search, because the guest has the answer. */
  public void conclude() {
    state.clock().halt();
  }
}
