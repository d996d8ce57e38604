package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.BINARY_CONFLICT;
import static org.tutti.core.state.ClauseArena.NONE;

import java.util.List;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.collections.IntStack;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.search.Modes.Mode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Proof;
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
  private final Counters counters;
  private final Modes modes;
  private final Backtracker backtracker;
  private final LearnedClauses learned;
  private final GlueLevels glueLevels;
  private final Lemma lemma;
  private final Resolver resolver;
  private final Minimizer minimizer;
  private final ReasonBumper reasonBumper;
  private final EagerSubsumption eagerSubsumption;
  private final LearningHook[] hooks;
  private long decisionsSeen;

  Analyzer(
      ClauseDatabase database,
      Counters counters,
      Trail trail,
      Modes modes,
      Backtracker backtracker,
      LearnedClauses learned,
      GlueLevels glueLevels,
      Lemma lemma,
      Resolver resolver,
      Minimizer minimizer,
      ReasonBumper reasonBumper,
      EagerSubsumption eagerSubsumption,
      List<LearningHook> hooks) {
    arena = database.arena();
    watches = database.watches();
    clauses = database.clauses();
    proof = database.proof();
    this.trail = trail;
    this.counters = counters;
    this.modes = modes;
    this.backtracker = backtracker;
    this.learned = learned;
    this.glueLevels = glueLevels;

    this.lemma = lemma;
    this.resolver = resolver;
    this.minimizer = minimizer;
    this.reasonBumper = reasonBumper;
    this.eagerSubsumption = eagerSubsumption;
    this.hooks = hooks.toArray(new LearningHook[0]);
  }

  /** Keeps analysis from changing any clause that it resolves. */
  public void pauseStrengthening(boolean pause) {
    resolver.pauseStrengthening(pause);
  }

  /** Resolves a conflict above level 0, and leaves one new literal to propagate. */
  void analyze(int firstConflict) {
    assert trail.level() > 0 && lemma.seen().isEmpty();
    for (LearningHook hook : hooks) {
      hook.onConflict(firstConflict);
    }
    counters.conflicts++;
    Mode mode = modes.current();
    mode.decisionsPerConflict().add((double) (counters.decisions - decisionsSeen));
    decisionsSeen = counters.decisions;
    mode.brancher().onConflict();
    int conflict = firstConflict;
    while (conflict != NONE) {
      watchHighest(conflict);
      int level = trail.levelOf(arena.literal(conflict, 0));
      assert level > 0 && trail.isFalse(arena.literal(conflict, 0));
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
    counters.missedImplications++;
    int literal = arena.literal(conflict, 0);
    int other = arena.literal(conflict, 1);
    int level = trail.levelOf(other);
    assert level > 0 : "two literals on level 0 would have propagated there";
    backtracker.backjump(level);
    trail.assign(
        literal, level, conflict == BINARY_CONFLICT ? Trail.binaryReason(other) : conflict);
  }

  private void learn(Mode mode, int conflict, int lbd) {
    for (LearningHook hook : hooks) {
      hook.onLearned(conflict, lemma, lbd);
    }
    IntStack literals = lemma.literals();
    counters.learnedClauses++;
    counters.learnedLiterals += literals.size();
    counters.learnedLbd += lbd;
    mode.restarts().onLearned(lbd);
    glueLevels.onLearned(literals, lbd);
    mode.brancher().onLearned(lemma, lbd);
    reasonBumper.extend(mode);
    mode.brancher().bump(lemma);
    int asserted = literals.get(0);
    assert trail.isFalse(asserted) && trail.levelOf(asserted) == trail.level();
    assert lbd >= 1 && lbd <= literals.size();
    if (literals.size() == 1) {
      backtracker.backjump(0);
      clauses.addUnit(asserted);
      return;
    }
    int level = trail.levelOf(literals.get(1));
    assert level > 0 && level < trail.level();
    backtracker.backjump(level);
    if (literals.size() == 2) {
      clauses.addBinary(asserted, literals.get(1));
      trail.assign(asserted, level, Trail.binaryReason(literals.get(1)));
    } else {
      proof.add(literals);
      int clause = learned.add(literals, lbd);
      trail.assign(asserted, level, clause);
      if (!isWithheld(clause)) {
        learned.offer(clause);
      }
      eagerSubsumption.onLearned(clause);
    }
    for (LearningHook hook : hooks) {
      hook.onAsserted(literals);
    }
  }

  private boolean isWithheld(int clause) {
    boolean withheld = false;
    for (LearningHook hook : hooks) {
      withheld |= hook.withholds(clause);
    }
    return withheld;
  }
}
