package org.tutti.core.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;

/**
 * The other solvers: who owns the formula, which work is theirs, and their messages. The places can
 * change during a search, when a member retires.
 */
public final class Peers {
  private final @Nullable ClauseExchange exchange;
  private final boolean oneFormula;
  private final VariableMap names;
  private final List<Consumer<Message>> listeners = new ArrayList<>();

  /** The binary clauses that a member has learned or imported since it last switched snapshots. */
  private final IntStack recentBinaries = new IntStack();

  private int guests;

  Peers(Links links, VariableMap names) {
    exchange = links.exchange();
    oneFormula = links.board() != null;
    this.names = names;
  }

  /** Returns whether anybody could hear a message: another solver, or a guest on this thread. */
  public boolean exist() {
    return exchange != null || guests > 0;
  }

  public int place() {
    return exchange == null ? 0 : exchange.place();
  }

  public int places() {
    return exchange == null ? 1 : exchange.places();
  }

  /** Returns whether this solver may remove and add variables. */
  public boolean ownsFormula() {
    return !oneFormula || place() == 0;
  }

  /** Returns whether a variable falls to this solver. The shares rotate from pass to pass. */
  public boolean isOwnShare(int variable, int pass) {
    return isOwn(names.name(variable) + pass);
  }

  /**
   * Returns the same for a clause, which every solver knows by the sum of its external variables.
   */
  public boolean isOwnShare(ClauseArena arena, int clause, int pass) {
    int sum = pass;
    for (int index = 0; index < arena.size(clause); index++) {
      sum += names.name(Literals.variable(arena.literal(clause, index)));
    }
    return isOwn(sum);
  }

  /** Makes a listener hear each message that arrives, and each that a part of this solver sends. */
  public void listen(Consumer<Message> listener) {
    listeners.add(listener);
  }

  /** Does the same for work that shares this solver's thread, until {@link #dismissGuests}. */
  public void addGuest(Consumer<Message> listener) {
    listen(listener);
    guests++;
  }

  public void dismissGuests() {
    for (; guests > 0; guests--) {
      listeners.remove(listeners.size() - 1);
    }
  }

  /** Sends a message to the other solvers. */
  public void send(Message message) {
    if (exchange != null) {
      exchange.send(message);
    }
  }

  /** Sends a message to the other solvers, and to the listeners here but the sender. */
  public void broadcast(Message message, Consumer<Message> sender) {
    send(message);
    for (Consumer<Message> listener : listeners) {
      if (!listener.equals(sender)) {
        listener.accept(message);
      }
    }
  }

  /** Passes on a message that has arrived. */
  public void receive(Message message) {
    for (Consumer<Message> listener : listeners) {
      listener.accept(message);
    }
  }

  /** Remembers a new binary clause, which may reach the owner too late for the next snapshot. */
  public void noteBinary(int first, int second) {
    if (!ownsFormula()) {
      recentBinaries.push(names.external(first));
      recentBinaries.push(names.external(second));
    }
  }

  /** Returns those clauses as pairs of external literals, and forgets them. */
  public int[] takeRecentBinaries() {
    int[] pairs = Arrays.copyOf(recentBinaries.items(), recentBinaries.size());
    IntStack.release(recentBinaries);
    return pairs;
  }

  private boolean isOwn(int number) {
    return Math.floorMod(number, places()) == place();
  }
}
