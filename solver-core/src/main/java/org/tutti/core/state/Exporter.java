package org.tutti.core.state;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message.ClauseBatch;
import org.tutti.core.work.Counters;

/** Offers clauses to the other solvers. One with a fresh variable waits for its snapshot. */
public final class Exporter {
  /** What a clause that was never learned counts as, where it is kept like a learned one. */
  public static final int IRREDUNDANT_LBD = 3;

  private final @Nullable ClauseExchange exchange;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Counters counters;
  private final Peers peers;
  private final IntStack external = new IntStack();

  Exporter(
      @Nullable ClauseExchange exchange,
      VariableMap names,
      ClauseArena arena,
      Peers peers,
      Counters counters) {
    this.peers = peers;
    this.exchange = exchange;
    this.names = names;
    this.arena = arena;
    this.counters = counters;
  }

  /** Returns whether a clause of this LBD, with three or more literals, is worth offering. */
  public boolean takes(int lbd) {
    return exchange != null && lbd <= exchange.lbdLimit();
  }

  /** Exporter a clause, unless the others have it. */
  public void offer(int clause, boolean core) {
    if (exchange == null || arena.has(clause, ClauseArena.SHARED)) {
      return;
    }
    int irredundant = peers.ownsFormula() ? IRREDUNDANT_LBD : ClauseBatch.IRREDUNDANT;
    int lbd = arena.has(clause, ClauseArena.LEARNED) ? arena.lbd(clause) : irredundant;
    if (offer(arena.words(), arena.start(clause), arena.size(clause), lbd, core)) {
      arena.set(clause, ClauseArena.SHARED);
    }
  }

  /** Offers a clause that is already in the proof, and returns whether it will be sent. */
  boolean offer(int[] literals, int from, int size, int lbd) {
    return offer(literals, from, size, lbd, /* core= */ false);
  }

  private boolean offer(int[] literals, int from, int size, int lbd, boolean core) {
    assert size > 0;
    if (size == 2) {
      peers.noteBinary(literals[from], literals[from + 1]);
    }
    if (exchange == null || (size > 2 && !core && lbd > exchange.lbdLimit())) {
      return false;
    }
    external.clear();
    for (int position = from; position < from + size; position++) {
      int literal = names.external(literals[position]);
      if (Math.abs(literal) > names.highestPublished()) {
        counters.exportsHeldBack++;
        return false;
      }
      external.push(literal);
    }
    boolean sent =
        core
            ? exchange.offerCore(external.items(), size, lbd)
            : exchange.offer(external.items(), size, lbd);
    if (sent) {
      counters.exported++;
    }
    return sent;
  }
}
