package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.BINARY_CONFLICT;
import static org.tutti.core.state.ClauseArena.NONE;

import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.IntStack;
import org.tutti.core.predict.Predictor;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.search.Modes.Mode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Observer;
import org.tutti.core.state.Offers;
import org.tutti.core.state.Proof;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Counters;

/** Conflict analysis: learns a clause, bumps its variables, backjumps and asserts it. */
public final class Analyzer {
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Clauses clauses;
  private final Proof proof;
  private final Offers outbox;
  private final Counters statistics;
  private final Modes modes;
  private final Backtracker backtracker;
  private final LearnedClauses learned;
  private final GlueLevels glueLevels;
  private final Lemma lemma;
  private final Resolver resolver;
  private final Minimizer minimizer;
  private final ReasonBumper reasonBumper;
  private final EagerSubsumption eagerSubsumption;
  private final @Nullable DecisionLearner decisionLearner;
  private final @Nullable Predictor predictor;
  private final @Nullable Observer observer;
  private long decisionsSeen;

  /** Makes the one analyzer of a state. */
  public Analyzer(
      State state,
      Collector collector,
      Modes modes,
      Backtracker backtracker,
      LearnedClauses learned,
      GlueLevels glueLevels,
      @Nullable Predictor predictor) {
    trail = state.trail();
    arena = state.arena();
    watches = state.watches();
    clauses = state.clauses();
    proof = state.proof();
    outbox = state.outbox();
    statistics = state.statistics();
    this.modes = modes;
    this.backtracker = backtracker;
    this.learned = learned;
    this.glueLevels = glueLevels;
    this.predictor = predictor;
    lemma = state.variables().register(new Lemma());
    resolver = new Resolver(state, lemma, learned);
    minimizer = state.variables().register(new Minimizer(state, lemma));
    reasonBumper = new ReasonBumper(state, lemma);
    eagerSubsumption = new EagerSubsumption(state, collector);
    decisionLearner = DecisionLearner.of(state, learned);
    observer = state.observer();
  }

  /** Resolves a conflict above level 0, and leaves one new literal to propagate. */
  void analyze(int firstConflict) {
    if (observer != null) {
      observer.onConflict(firstConflict);
    }
    statistics.conflicts++;
    Mode mode = modes.current();
    mode.decisionsPerConflict().add((double) (statistics.decisions - decisionsSeen));
    decisionsSeen = statistics.decisions;
    mode.brancher().onConflict();
    int conflict = firstConflict;
    while (conflict != NONE) {
      watchHighest(conflict);
      int level = trail.levelOf(arena.literal(conflict, 0));
      backtracker.backtrack(level);
      if (trail.levelOf(arena.literal(conflict, 1)) < level) {
        assertMissed(conflict);
        return;
      }
      mode.brancher().onResolve(conflict);
      int resolved = conflict;
      conflict = resolver.resolve(resolved);
      if (conflict == NONE) {
        learn(mode, resolved, minimizer.minimize());
      } else {
        lemma.literals().clear();
        mode.brancher().bump(lemma);
      }
      lemma.clear();
    }
  }

  /** Makes the two highest literals the watches, which a trail out of order does not ensure. */
  private void watchHighest(int conflict) {
    for (int watch = 0; watch < 2; watch++) {
      int highest = watch;
      int highestLevel = trail.levelOf(arena.literal(conflict, watch));
      int size = arena.size(conflict);
      for (int index = watch + 1; index < size && highestLevel < trail.level(); index++) {
        int level = trail.levelOf(arena.literal(conflict, index));
        if (level > highestLevel) {
          highest = index;
          highestLevel = level;
        }
      }
      watches.moveWatch(conflict, watch, highest);
    }
  }

  /** A clause with one literal on its highest level implies that literal, and nothing is new. */
  private void assertMissed(int conflict) {
    statistics.missedImplications++;
    int literal = arena.literal(conflict, 0);
    int other = arena.literal(conflict, 1);
    int level = trail.levelOf(other);
    backtracker.backjump(level);
    trail.assign(
        literal, level, conflict == BINARY_CONFLICT ? Trail.binaryReason(other) : conflict);
  }

  private void learn(Mode mode, int conflict, int lbd) {
    if (predictor != null) {
      predictor.onLearned(conflict, lemma, lbd);
    }
    IntStack literals = lemma.literals();
    statistics.learnedLiterals += literals.size();
    mode.restarts().onLearned(lbd);
    glueLevels.onLearned(literals, lbd);
    mode.brancher().onLearned(lemma, lbd);
    reasonBumper.extend(mode);
    mode.brancher().bump(lemma);
    int asserted = literals.get(0);
    if (literals.size() == 1) {
      backtracker.backjump(0);
      clauses.addUnit(asserted);
      return;
    }
    int level = trail.levelOf(literals.get(1));
    backtracker.backjump(level);
    if (literals.size() == 2) {
      clauses.addBinary(asserted, literals.get(1));
      trail.assign(asserted, level, Trail.binaryReason(literals.get(1)));
    } else {
      proof.add(literals);
      int clause = learned.add(literals, lbd);
      trail.assign(asserted, level, clause);
      if (predictor == null || !predictor.withholds(clause)) {
        outbox.offer(clause);
      }
      eagerSubsumption.onLearned(clause);
    }
    if (decisionLearner != null) {
      decisionLearner.onAsserted(literals);
    }
  }
}
