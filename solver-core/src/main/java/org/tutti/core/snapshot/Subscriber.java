package org.tutti.core.snapshot;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.link.Message;
import org.tutti.core.link.Permits;
import org.tutti.core.link.Snapshot;
import org.tutti.core.link.SnapshotBoard;
import org.tutti.core.search.Backtracker;
import org.tutti.core.search.Importer;
import org.tutti.core.search.Modes;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Peers;
import org.tutti.core.state.State;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * The other members' side of snapshots. A switch replaces the irredundant clauses in place, so the
 * scores, the phases and the learned clauses that still translate all stay. Each member switches in
 * its own time, and waits for nobody.
 */
public final class Subscriber implements Consumer<Message> {
  private final State state;
  private final Counters counters;
  private final Clock clock;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Peers peers;
  private final Reloading parts;
  private final SnapshotBoard board;
  private final boolean forgets;
  private final ClauseBuilder builder;

  /** The latest snapshot that has arrived, or null if this solver owns the formula. */
  private @Nullable Snapshot latest;

  /** False while a stop has left the switch to the latest snapshot half done. */
  private boolean loaded;

  /**
   * The parts of a solver that a switch goes through.
   *
   * @param compactor null if variables keep their numbers
   */
  public record Reloading(
      Backtracker backtracker,
      Modes modes,
      Collector collector,
      @Nullable Compactor compactor,
      WatchMode watchMode,
      ExtensionStack extension,
      Loader loader,
      Importer importer,
      Publisher publisher) {}

  /** Makes a subscriber, which listens from now on. */
  public Subscriber(State state, Reloading parts, SnapshotBoard board, Permits permits) {
    this.state = state;
    this.parts = parts;
    this.board = board;
    counters = state.counters();
    clock = state.clock();
    names = state.names();
    arena = state.arena();
    clauses = state.clauses();
    peers = state.peers();
    forgets = permits.forgets();
    builder = new ClauseBuilder(state.trail(), state.marks());
    peers.listen(this);
  }

  /** Returns whether the solver has all of a snapshot, or of a later one. */
  public boolean has(Snapshot snapshot) {
    return loaded && latest != null && latest.version() >= snapshot.version();
  }

  @Override
  public void accept(Message message) {
    if (message instanceof Message.NewSnapshot news) {
      if (has(news.snapshot()) || switchTo(news.snapshot())) {
        state.proof().release(news.retired());
      }
    } else if (message instanceof Message.Farewell) {
      takeOverIfFirst();
    }
  }

  /**
   * Starts a race from a snapshot, whose owner may have retired already. Returns as a switch does.
   */
  public boolean join(Snapshot snapshot) {
    boolean open = switchTo(snapshot);
    takeOverIfFirst();
    return open;
  }

  /** Leaves the clauses attached and propagated, and returns whether there is reason to go on. */
  private boolean switchTo(Snapshot snapshot) {
    counters.journal.lap(Journal.SEARCH);
    long before = clock.now();
    boolean first = state.variables().count() == 0;
    counters.snapshotSwitches += latest == null ? 0 : 1;
    latest = snapshot;
    loaded = false;
    parts.publisher.follow(snapshot);
    int[] binaries = peers.takeRecentBinaries();
    // Fresh names move when the input grows, so these could now mean something else.
    int recent = snapshot.highestInput() == names.highestInput() ? binaries.length : 0;
    if (parts.watchMode.isOpen() && keepLemmas(snapshot)) {
      parts.loader.load(snapshot, peers.ownsFormula() ? null : board.binaries(snapshot));
      loaded = attach(first);
    }
    for (int start = 0; loaded && start < recent; start += 2) {
      parts.importer.learn(binaries, start, 2);
    }
    // The owner has those by the next snapshot, so they need not be kept again.
    peers.takeRecentBinaries();
    counters.snapshotTicks += first ? 0 : clock.now() - before;
    counters.journal.note(parts.collector.size());
    counters.journal.lap(first ? Journal.SEARCH : "snapshot");
    return loaded && parts.watchMode.attach();
  }

  /** The old owner's unpublished steps are lost, but their fresh numbers may be in the proof. */
  private void takeOverIfFirst() {
    if (latest == null || !peers.ownsFormula()) {
      return;
    }
    if (state.common().exist()) {
      switchTo(latest);
    }
    latest = null;
    names.reserveNames(board.highestFresh());
    if (forgets) {
      state.proof().startRetiring();
    }
    counters.takeovers++;
  }

  /** Drops the old snapshot, and brings the variables and the learned clauses to the new one. */
  private boolean keepLemmas(Snapshot snapshot) {
    parts.backtracker.backtrack(0);
    state.common().clear();
    parts.collector.dropIrredundant();
    new Fates(state).adopt(snapshot);
    parts.extension.adopt(snapshot);
    translateLemmas();
    parts.watchMode.noteRemovedVariables();
    do {
      parts.collector.detach();
    } while (parts.collector.hasNewUnits() && parts.watchMode.isOpen());
    if (parts.watchMode.isOpen() && parts.compactor != null && parts.compactor.isWorthwhile()) {
      parts.compactor.compact();
    }
    return parts.watchMode.isOpen();
  }

  /**
   * Rewrites the learned clauses with a substituted variable, and drops those with an eliminated.
   */
  private void translateLemmas() {
    int limit = arena.limit();
    for (int clause = arena.first();
        clause < limit && !clauses.isRefuted();
        clause = arena.next(clause)) {
      clock.tick(1);
      if (namesRemoved(clause)) {
        if (build(clause)) {
          clauses.replace(clause, builder.literals());
        } else {
          clauses.remove(clause);
        }
      }
    }
  }

  private boolean namesRemoved(int clause) {
    for (int index = 0; index < arena.size(clause); index++) {
      if (state
          .variables()
          .has(Literals.variable(arena.literal(clause, index)), Variables.REMOVED)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Builds a clause over the variables that stand for its own, and returns whether it is of use.
   */
  private boolean build(int clause) {
    builder.start();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = names.internal(names.external(arena.literal(clause, index)));
      if (literal == VariableMap.ABSENT || literal == VariableMap.TRUE) {
        return false;
      }
      if (literal != VariableMap.FALSE) {
        builder.add(literal);
      }
    }
    return !builder.isSatisfied();
  }

  private boolean attach(boolean first) {
    if (first) {
      parts.modes.arrange();
    }
    boolean open = parts.watchMode.attach();
    if (open) {
      parts.modes.brancher().resume();
    }
    return open;
  }
}
