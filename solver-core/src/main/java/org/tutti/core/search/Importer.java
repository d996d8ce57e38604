package org.tutti.core.search;

import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Counters;

/**
 * Takes in other solvers' clauses at any level, since a stable search may not restart for long. A
 * clause that is unit or false under the trail undoes no more of it than it must.
 */
public final class Importer implements ClauseExchange.Receiver {
  private final @Nullable ClauseExchange exchange;
  private final Trail trail;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Proof proof;
  private final Counters counters;
  private final Peers peers;
  private final Backtracker backtracker;
  private final LearnedClauses learned;
  private final GlueLevels glueLevels;
  private final ClauseBuilder builder;
  private final boolean probation;

  /** Makes an importer that does nothing if there is no exchange. */
  public Importer(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      @Nullable ClauseExchange exchange,
      Peers peers,
      Backtracker backtracker,
      LearnedClauses learned,
      GlueLevels glueLevels) {
    counters = context.counters();
    names = assignment.names();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();
    proof = database.proof();
    this.exchange = exchange;
    this.peers = peers;
    this.backtracker = backtracker;
    this.learned = learned;
    this.glueLevels = glueLevels;
    builder = new ClauseBuilder(trail, database.marks());
    probation = context.options().flag(SolverOptions.TEAM.importProbation);
  }

  /** Imports what has arrived, which may leave literals to propagate. */
  void poll() {
    if (exchange != null) {
      exchange.poll(this);
    }
  }

  @Override
  public void receive(int[] external, int from, int size, int lbd) {
    if (clauses.isRefuted()) {
      return;
    }
    boolean wanted = translate(external, from, size);
    IntStack literals = builder.literals();
    boolean verbatim = wanted && isVerbatim(external, from, size);
    if (wanted) {
      counters.imported++;
      if (literals.size() < 2) {
        backtracker.backtrack(0);
        clauses.store(literals);
      } else {
        if (!verbatim) {
          proof.add(literals);
        }
        store(literals, Math.min(lbd, literals.size()));
      }
    }
    if (!verbatim) {
      proof.deleteImported(external, from, size);
    }
  }

  @Override
  public void receive(Message message) {
    peers.hold(message);
  }

  /** Builds the clause over this solver's variables, and returns whether it is of any use. */
  private boolean translate(int[] external, int from, int size) {
    builder.start();
    for (int position = from; position < from + size; position++) {
      assert Math.abs(external[position]) <= names.highestInput() : "fresh variables stay private";
      int literal = names.internal(external[position]);
      if (literal == VariableMap.TRUE) {
        return false;
      }
      if (literal == VariableMap.ABSENT) {
        counters.importsDropped++;
        return false;
      }
      if (literal != VariableMap.FALSE) {
        builder.add(literal);
      }
    }
    return !builder.isSatisfied();
  }

  private boolean isVerbatim(int[] external, int from, int size) {
    IntStack literals = builder.literals();
    boolean same = literals.size() == size;
    for (int index = 0; same && index < size; index++) {
      same = names.external(literals.get(index)) == external[from + index];
    }
    return same;
  }

  private void store(IntStack literals, int lbd) {
    assert clauses.isAttached() && literals.size() >= 2;
    Watching.putBestFirst(trail, literals);
    int first = literals.get(0);
    int second = literals.get(1);
    assert !trail.isFixed(first) && !trail.isFixed(second);
    if (trail.isFalse(second) && !trail.isTrue(first)) {
      boolean bothOnOneLevel =
          trail.isFalse(first) && trail.levelOf(first) == trail.levelOf(second);
      backtracker.backtrack(trail.levelOf(second) - (bothOnOneLevel ? 1 : 0));
    }
    int reason;
    if (literals.size() == 2) {
      clauses.store(literals);
      reason = Trail.binaryReason(second);
    } else {
      reason = learned.add(literals, probation ? lbd + 1 : lbd);
      if (probation) {
        // Most imports are never used. The others regain their tier and their LBD with a use.
        arena.setRecency(reason, 0);
      }
      // The exporter vivifies it first, and sends it again if that makes it shorter.
      arena.set(reason, ClauseArena.SHARED | ClauseArena.UNTRIED_IMPORT | ClauseArena.VIVIFIED);
    }
    glueLevels.onImported(literals, lbd);
    if (trail.isFalse(second) && !trail.isTrue(first)) {
      trail.assign(first, trail.levelOf(second), reason);
    }
  }
}
