package org.tutti.core.snapshot;

import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Message;
import org.tutti.core.link.Snapshot;
import org.tutti.core.link.SnapshotBoard;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.RetiredClauses;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Proof;
import org.tutti.core.state.State;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;

/** The owner's side of snapshots: it says when one is worth a switch, makes it and sends it. */
public final class Publisher {
  private final Counters counters;
  private final Clock clock;
  private final Variables variables;
  private final VariableMap names;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Proof proof;
  private final Peers peers;
  private final Collector collector;
  private final ExtensionStack extension;
  private final @Nullable SnapshotBoard board;
  private final double worthwhileChange;
  private int version;

  // As of the last snapshot.
  private long variableChanges;
  private long size = Long.MAX_VALUE;
  private long loadedAndFixed = -1;

  /** Makes a publisher that does nothing without a board. */
  public Publisher(
      State state, Collector collector, ExtensionStack extension, @Nullable SnapshotBoard board) {
    counters = state.counters();
    clock = state.clock();
    variables = state.variables();
    names = state.names();
    arena = state.arena();
    lists = state.lists();
    proof = state.proof();
    peers = state.peers();
    this.collector = collector;
    this.extension = extension;
    this.board = board;
    worthwhileChange = state.options().real(SolverOptions.TEAM.snapshotChange);
  }

  /** Follows the versions of another owner, whose successor this solver may become. */
  void follow(Snapshot snapshot) {
    version = Math.max(version, snapshot.version());
  }

  /**
   * Publishes after a round of simplification, if others are searching and would gain. Until they
   * have it, the owner cannot use their clauses over an eliminated variable.
   */
  public void publishIfWorthwhile() {
    if (board != null
        && peers.places() > 1
        && peers.ownsFormula()
        && (variableChanges() != variableChanges
            || (double) size() <= (1 - worthwhileChange) * (double) size)) {
      publish(board);
    }
  }

  /**
   * Publishes before a race, unless the last snapshot will do.
   *
   * @param loads a number that rises whenever the owner takes in further input
   */
  public void publishIfChanged(long loads) {
    long now = loads + counters.units + counters.substitutedVariables;
    if (board != null && (now != loadedAndFixed || variableChanges() != variableChanges)) {
      publish(board);
      loadedAndFixed = now;
    }
  }

  private long variableChanges() {
    return counters.eliminatedVariables + counters.freshVariables;
  }

  /** Returns the words of the long irredundant clauses, plus the number of all irredundant ones. */
  private long size() {
    return (long) collector.firstLearned() + collector.irredundantCount();
  }

  /** Needs the clauses attached, at level 0. */
  private void publish(SnapshotBoard target) {
    long before = clock.now();
    int[] fates = new int[names.highest() + 1];
    for (int name = 1; name < fates.length; name++) {
      fates[name] = names.fate(name);
    }
    IntStack steps = extension.lend();
    Snapshot snapshot =
        new Snapshot(
            ++version, copyClauses(), names.highestInput(), fates, steps.items(), steps.size());
    clock.tick(fates.length / 8 + snapshot.clauses().length() / 4);
    names.markPublished();
    variableChanges = variableChanges();
    size = size();
    RetiredClauses retired = proof.takeRetired(peers.places());
    target.post(snapshot);
    peers.send(new Message.NewSnapshot(snapshot, retired));
    proof.release(retired);
    counters.snapshotsPublished++;
    counters.snapshotTicks += clock.now() - before;
    counters.journal.endTurn("snapshot");
  }

  /** From now on the others rely on these clauses' copies in the proof. */
  private Formula copyClauses() {
    Formula.Builder formula = new Formula.Builder();
    formula.reserve(length());
    for (int literal = 0; literal < variables.literalCount(); literal++) {
      for (int position = lists.start(literal); position < lists.end(literal); position++) {
        if (lists.clauseAt(position) == Watches.BINARY && literal < lists.tagAt(position)) {
          formula.add(names.external(literal));
          formula.add(names.external(lists.tagAt(position)));
          formula.add(0);
        }
      }
    }
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        arena.set(clause, ClauseArena.BORROWED);
        for (int index = 0; index < arena.size(clause); index++) {
          formula.add(names.external(arena.literal(clause, index)));
        }
        formula.add(0);
      }
    }
    return formula.build();
  }

  /** Returns the snapshot's length as of the last attach, so that its array need hardly grow. */
  private int length() {
    long binaries = collector.irredundantCount();
    long words = 0;
    for (int clause = arena.first();
        clause < collector.firstLearned();
        clause = arena.next(clause)) {
      binaries--;
      words += arena.size(clause) + 1;
    }
    return (int) Math.min(Formula.MAX_LENGTH, words + 3 * Math.max(0, binaries));
  }
}
