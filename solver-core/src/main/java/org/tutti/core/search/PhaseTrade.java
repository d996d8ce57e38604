package org.tutti.core.search;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Peers;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** Tells the other members this search's best phases, and takes theirs as a place to go on from. */
public final class PhaseTrade implements Consumer<Message> {
  private final Counters counters;
  private final Variables variables;
  private final VariableMap names;
  private final Peers peers;
  private final Phases phases;
  private final boolean enabled;
  private @Nullable BestPhases arrived;

  /** Makes a trade, in which a local search on the same thread counts as another member. */
  public PhaseTrade(
      Options options,
      Counters counters,
      Variables variables,
      VariableMap names,
      Peers peers,
      Phases phases) {
    this.counters = counters;
    this.variables = variables;
    this.names = names;
    this.peers = peers;
    this.phases = phases;
    enabled = options.flag(SolverOptions.TEAM.tradePhases);
    peers.listen(this);
  }

  @Override
  public void accept(Message message) {
    if (enabled && message instanceof BestPhases latest) {
      arrived = latest;
    }
  }

  /** Sends the saved phases, just after they were set to the best. */
  void send() {
    if (!enabled || !peers.exist()) {
      return;
    }
    int[] literals = new int[variables.count()];
    int count = 0;
    for (int variable = 0; variable < variables.count(); variable++) {
      if (!variables.has(variable, Variables.REMOVED)
          && names.name(variable) <= names.highestPublished()) {
        literals[count++] = names.external(phases.savedLiteral(variable));
      }
    }
    peers.broadcast(new BestPhases(Arrays.copyOf(literals, count)), this);
  }

  /** Saves the latest phases that have arrived, if there are any. */
  void adopt() {

    if (arrived != null) {
      counters.adoptedPhases++;
      for (int external : arrived.literals()) {
        int literal = Math.abs(external) <= names.highest() ? names.internal(external) : -1;
        if (literal >= 0) {
          phases.save(literal);
        }
      }
      arrived = null;
    }
  }
}
