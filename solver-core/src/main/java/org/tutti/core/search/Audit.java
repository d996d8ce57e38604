package org.tutti.core.search;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Counters;

/**
 * The deep check of trail, reasons and watches, which runs between the search's steps while
 * assertions are on. It changes nothing and costs no ticks, so the search is the same without it.
 */
public final class Audit {
  /** A state of up to this many words, as in the random tester, is checked at every step. */
  private static final int ALWAYS_CHECKED = 1000;

  /** A larger one waits for this many ticks per word. */
  private static final int TICKS_PER_WORD = 10;

  private final Counters counters;
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final CommonBinaries common;
  private final IntStack partners = new IntStack();
  private long checkedAt;

  /** By clause: a bit for each of its two watches. */
  private byte[] watched = new byte[0];

  /** Makes the audit of a state. */
  public Audit(
      Counters counters,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      LiteralLists lists,
      CommonBinaries common) {
    this.counters = counters;
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.lists = lists;
    this.common = common;
  }

  /** Checks attached clauses and a propagated trail without a conflict. Returns true or throws. */
  boolean passes() {
    long words = (long) arena.limit() + variables.literalCount();
    if (words <= ALWAYS_CHECKED || counters.ticks - checkedAt >= TICKS_PER_WORD * words) {
      checkedAt = counters.ticks;
      checkTrail();
      checkWatches();
      checkCommonBinaries();
    }
    return true;
  }

  private void checkTrail() {
    assert !trail.hasUnpropagated() : "a literal awaits propagation";
    int assigned = 0;
    for (int variable = 0; variable < variables.count(); variable++) {
      assert trail.value(positive(variable)) == -trail.value(negative(variable)) : "signs disagree";
      assert !variables.has(variable, Variables.REMOVED) || trail.isFixed(positive(variable))
          : "a removed variable is not parked";
      assigned += trail.isAssigned(variable) ? 1 : 0;
    }
    assert assigned == trail.size() : "a value is not on the trail";
    for (int level = 1; level <= trail.level(); level++) {
      assert trail.levelOf(trail.decision(level)) == level
          : "a level does not start with its decision";
    }
    for (int position = 0; position < trail.size(); position++) {
      int literal = trail.literal(position);
      assert trail.isTrue(literal) && trail.positionOf(literal) == position
          : "a literal is misplaced";
      assert trail.isFixed(literal) == (position < trail.fixedCount()) : "level 0 is no prefix";
      assert trail.levelOf(literal) <= trail.level() : "a literal has outlived its level";
      if (trail.levelOf(literal) > 0) {
        checkReason(literal);
      }
    }
  }

  private void checkReason(int literal) {
    int reason = trail.reasonOf(literal);
    int level = 0;
    if (reason == Trail.NO_REASON) {
      assert trail.decision(trail.levelOf(literal)) == literal : "an implied literal has no reason";
      return;
    } else if (Trail.isBinary(reason)) {
      level = checkCause(Trail.otherLiteral(reason), literal);
    } else {
      assert isWatch(reason, literal) : "a reason does not watch its literal";
      for (int index = 0; index < arena.size(reason); index++) {
        if (arena.literal(reason, index) != literal) {
          level = Math.max(level, checkCause(arena.literal(reason, index), literal));
        }
      }
    }
    assert level == trail.levelOf(literal) : "a literal is not at its reason's level";
  }

  /** Returns the level of another literal in the reason of an implied one. */
  private int checkCause(int cause, int implied) {
    assert trail.isFalse(cause) : "a reason is not unit";
    assert trail.positionOf(cause) < trail.positionOf(implied) : "a literal precedes its reason";
    return trail.levelOf(cause);
  }

  private void checkWatches() {
    if (watched.length < arena.limit()) {
      watched = new byte[IntStack.capacityFor(arena.limit())];
    }
    Arrays.fill(watched, (byte) 0);
    long binaryBalance = 0;
    for (int literal = 0; literal < variables.literalCount(); literal++) {
      for (int position = lists.start(literal); position < lists.end(literal); position++) {
        int blocker = lists.tagAt(position);
        int clause = lists.clauseAt(position);
        if (clause == Watches.BINARY) {
          assert !trail.isFalse(literal) || !trail.isFalse(blocker) : "a binary clause is false";
          binaryBalance += hash(literal, blocker) - hash(blocker, literal);
        } else {
          assert isWatch(clause, literal) : "a list holds a clause that does not watch its literal";
          assert blocker != literal && arena.contains(clause, blocker) : "a blocker is foreign";
          watched[clause] += (byte) (arena.literal(clause, 0) == literal ? 1 : 2);
        }
      }
    }
    assert binaryBalance == 0 : "a binary clause lacks a watch";
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (!arena.has(clause, ClauseArena.GARBAGE)) {
        assert watched[clause] == 3 : "a clause lacks a watch";
        checkClause(clause);
      }
    }
  }

  private void checkCommonBinaries() {
    for (int position = 0; common.exist() && position < trail.size(); position++) {
      int literal = trail.literal(position);
      assert !common.isListed(variable(literal))
              || !variables.has(variable(literal), Variables.REMOVED)
          : "a removed variable is listed";
      common.collect(not(literal), partners);
      for (int index = 0; index < partners.size(); index++) {
        assert !trail.isFalse(partners.get(index)) : "a common binary clause is false";
      }
    }
  }

  private void checkClause(int clause) {
    assert arena.size(clause) > 2 : "a binary clause is in the arena";
    boolean satisfied = false;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      assert !variables.has(variable(literal), Variables.REMOVED)
          : "a clause has a removed variable";
      satisfied |= trail.isTrue(literal);
    }
    int falseWatches =
        (trail.isFalse(arena.literal(clause, 0)) ? 1 : 0)
            + (trail.isFalse(arena.literal(clause, 1)) ? 1 : 0);
    // An import that is true above its false watch's level turns unit unnoticed at a backtrack.
    assert satisfied || falseWatches <= (counters.imported > 0 ? 1 : 0)
        : "propagation has missed a clause";
  }

  private boolean isWatch(int clause, int literal) {
    return arena.literal(clause, 0) == literal || arena.literal(clause, 1) == literal;
  }

  private static long hash(int first, int second) {
    long mixed = LiteralLists.entry(first, second) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
