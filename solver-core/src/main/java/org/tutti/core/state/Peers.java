package org.tutti.core.state;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.link.Message.Eliminations;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/** The other solvers: which work is theirs, and the messages from them that wait for their task. */
public final class Peers {
  private final @Nullable ClauseExchange exchange;
  private final VariableMap names;
  private final Queue<Eliminations> eliminations = new ArrayDeque<>();
  private final boolean follows;
  private boolean led;
  private @Nullable BestPhases phases;

  Peers(Options options, @Nullable ClauseExchange exchange, VariableMap names) {
    this.exchange = exchange;
    this.names = names;
    follows = options.flag(SolverOptions.TEAM.commonElimination);
  }

  public boolean exist() {
    return exchange != null;
  }

  /** Returns whether this solver tells the others what to eliminate. */
  public boolean leadsElimination() {
    return follows && exchange != null && exchange.place() == 0;
  }

  public boolean leadsOthers() {
    return leadsElimination() && exchange != null && exchange.places() > 1;
  }

  /** Returns whether another solver does that, which is known once it has said so. */
  public boolean followsElimination() {
    return led && !leadsElimination();
  }

  /** Returns whether a variable falls to this solver. The shares rotate from pass to pass. */
  public boolean isOwnShare(int variable, int pass) {
    return names.name(variable) > names.highestInput() || isOwn(names.name(variable) + pass);
  }

  /** Returns the same for a clause, which every solver knows by the sum of its variables' names. */
  public boolean isOwnShare(ClauseArena arena, int clause, int pass) {
    int sum = pass;
    for (int index = 0; index < arena.size(clause); index++) {
      int name = names.name(Literals.variable(arena.literal(clause, index)));
      if (name > names.highestInput()) {
        return true;
      }
      sum += name;
    }
    return isOwn(sum);
  }

  private boolean isOwn(int number) {
    return exchange == null || Math.floorMod(number, exchange.places()) == exchange.place();
  }

  public void send(Message message) {
    if (exchange != null) {
      exchange.send(message);
    }
  }

  /** Keeps a message that has arrived. */
  public void hold(Message message) {
    if (message instanceof BestPhases latest) {
      phases = latest;
    } else if (message instanceof Eliminations round && follows) {
      // The first is only a greeting.
      if (led || round.variables().length > 0) {
        eliminations.add(round);
      }
      led = true;
    }
  }

  public @Nullable BestPhases takePhases() {
    BestPhases latest = phases;
    phases = null;
    return latest;
  }

  public boolean haveEliminated() {
    return !eliminations.isEmpty();
  }

  public @Nullable Eliminations takeEliminations() {
    return eliminations.poll();
  }
}
