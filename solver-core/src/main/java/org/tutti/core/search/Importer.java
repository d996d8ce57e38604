package org.tutti.core.search;

import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.ClauseBatch;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Exporter;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * Takes in other solvers' clauses at any level, since a stable search may not restart for long. A
 * clause that is unit or false under the trail undoes no more of it than it must.
 */
public final class Importer implements ClauseExchange.Receiver {
  private static final int WATCHES_PER_TICK = 8;

  private enum Fit {
    USEFUL,
    NEEDLESS,
    UNKNOWN_VARIABLE
  }

  private final Clock clock;
  private final LiteralLists lists;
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
    clock = context.clock();
    lists = database.lists();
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
    // A stop in the middle of a switch of snapshots leaves the clauses without watches.
    Fit fit = clock.hasStopped() ? Fit.NEEDLESS : translate(external, from, size);
    counters.imported += fit == Fit.USEFUL ? 1 : 0;
    counters.importsDropped += fit == Fit.UNKNOWN_VARIABLE ? 1 : 0;
    if (fit != Fit.USEFUL || !add(external, from, size, lbd)) {
      proof.deleteImported(external, from, size);
    }
  }

  @Override
  public void receive(Message message) {
    peers.receive(message);
  }

  /** Takes an implied unit, binary or empty clause from this solver's own thread. */
  public void learn(int[] external, int from, int size) {
    assert size <= 2;
    if (translate(external, from, size) == Fit.USEFUL && !isWatched(builder.literals())) {
      add(external, from, size, size);
    }
  }

  /** Adds the clause that has been built, and returns whether it is the one in the proof. */
  private boolean add(int[] external, int from, int size, int lbd) {
    IntStack literals = builder.literals();
    boolean verbatim = isVerbatim(external, from, size);
    if (literals.size() < 2) {
      backtracker.backtrack(0);
      clauses.store(literals);
    } else {
      if (!verbatim) {
        proof.add(literals);
      }
      store(literals, lbd);
    }
    return verbatim;
  }

  /** Returns whether the solver has these literals as a binary clause already. */
  private boolean isWatched(IntStack literals) {
    if (literals.size() != 2) {
      return false;
    }
    int rarer = lists.size(literals.get(0)) <= lists.size(literals.get(1)) ? 0 : 1;
    int end = lists.end(literals.get(rarer));
    long watch = LiteralLists.entry(literals.get(1 - rarer), Watches.BINARY);
    int position = lists.start(literals.get(rarer));
    while (position < end && lists.pool()[position] != watch) {
      position++;
    }
    clock.tick(1 + (position - lists.start(literals.get(rarer))) / WATCHES_PER_TICK);
    return position < end;
  }

  /** Builds the clause over this solver's variables, and says whether it is of any use. */
  private Fit translate(int[] external, int from, int size) {
    builder.start();
    for (int position = from; position < from + size; position++) {
      boolean known = Math.abs(external[position]) <= names.highest();
      int literal = known ? names.internal(external[position]) : VariableMap.ABSENT;
      if (literal == VariableMap.TRUE) {
        return Fit.NEEDLESS;
      }
      if (literal == VariableMap.ABSENT) {
        return Fit.UNKNOWN_VARIABLE;
      }
      if (literal != VariableMap.FALSE) {
        builder.add(literal);
      }
    }
    return builder.isSatisfied() || clauses.isRefuted() ? Fit.NEEDLESS : Fit.USEFUL;
  }

  private boolean isVerbatim(int[] external, int from, int size) {
    IntStack literals = builder.literals();
    boolean same = literals.size() == size;
    for (int index = 0; same && index < size; index++) {
      same = names.external(literals.get(index)) == external[from + index];
    }
    return same;
  }

  private void store(IntStack literals, int sentLbd) {
    boolean irredundant = sentLbd == ClauseBatch.IRREDUNDANT;
    int lbd = Math.min(irredundant ? Exporter.IRREDUNDANT_LBD : sentLbd, literals.size());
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
      peers.noteBinary(first, second);
      reason = Trail.binaryReason(second);
    } else if (irredundant && peers.ownsFormula()) {
      // Subsumption will remove the longer clause that it was made from.
      reason = clauses.store(literals);
      arena.set(reason, ClauseArena.SHARED | ClauseArena.VIVIFIED);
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
