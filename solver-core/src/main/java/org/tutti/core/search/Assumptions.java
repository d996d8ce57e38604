package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;

/**
 * The literals that one call decides before all others. So when one turns out false, every decision
 * on the trail is an assumption, and those that imply it are a core (Eén, Sörensson 2003).
 *
 * <p>They are kept in DIMACS literals, which outlast compaction and substitution.
 */
public final class Assumptions {
  private static final int[] NONE = {};

  private final Variables variables;
  private final VariableMap names;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralMarks marks;

  /** For each of the first assumptions, which are true, a level that keeps it so. */
  private final IntStack levels = new IntStack();

  /** The index of the assumption that each level, from 1, has decided. */
  private final IntStack decided = new IntStack();

  private int[] literals = NONE;
  private boolean failed;

  /** Starts with none. */
  public Assumptions(
      Variables variables, VariableMap names, Trail trail, ClauseArena arena, LiteralMarks marks) {
    this.variables = variables;
    this.names = names;
    this.trail = trail;
    this.arena = arena;
    this.marks = marks;
  }

  /** Replaces the assumptions. None may be absent, and none is eliminated from now. */
  public void set(int[] assumed) {
    clear();
    literals = assumed;
    for (int external : literals) {
      int literal = names.internal(external);
      if (literal >= 0) {
        variables.set(variable(literal), Variables.FROZEN);
      }
    }
  }

  /** Adopts the first levels of the trail that new assumptions would make too, and counts them. */
  public int matchTrail() {
    decided.clear();
    while (levels.size() < literals.length) {
      int literal = names.internal(literals[levels.size()]);
      int level = decided.size();
      if (literal >= 0 && level < trail.level() && trail.decision(level + 1) == literal) {
        decided.push(levels.size());
      } else if (literal != VariableMap.TRUE
          && (literal < 0 || !trail.isTrue(literal) || trail.levelOf(literal) > level)) {
        break;
      }
      levels.push(decided.size());
    }
    return decided.size();
  }

  /** Returns how many levels they take, once they are all true. */
  public int levels() {
    return levels.isEmpty() ? 0 : levels.last();
  }

  /** Drops the assumptions, whose variables may then be eliminated again. */
  public void clear() {
    for (int external : literals) {
      int literal = names.internal(external);
      if (literal >= 0) {
        variables.clear(variable(literal), Variables.FROZEN);
      }
    }
    literals = NONE;
    levels.clear();
    failed = false;
  }

  /** Returns whether the clauses and the earlier assumptions make one false. */
  public boolean haveFailed() {
    return failed;
  }

  /** Returns the false assumption and those that it is false by, in the order given. */
  public int[] core() {
    assert failed;
    IntStack indices = new IntStack();
    indices.push(levels.size());
    int literal = names.internal(literals[levels.size()]);
    if (literal != VariableMap.FALSE) {
      collectDecisionsBehind(not(literal), indices);
    }
    int[] core = new int[indices.size()];
    for (int place = 0; place < core.length; place++) {
      core[place] = literals[indices.get(core.length - 1 - place)];
    }
    return core;
  }

  /**
   * Returns whether all are true. Otherwise it decides the next one or finds it false. The search
   * asks before each decision, when the trail is at its lowest since the last.
   */
  boolean establish() {
    while (!levels.isEmpty() && levels.last() > trail.level()) {
      levels.pop();
    }
    while (levels.size() < literals.length) {
      assert names.internal(literals[levels.size()]) != VariableMap.ABSENT
          : "an assumption was eliminated";
      int literal = names.internal(literals[levels.size()]);
      if (literal == VariableMap.TRUE || (literal >= 0 && trail.isTrue(literal))) {
        levels.push(trail.level());
      } else {
        failed = literal == VariableMap.FALSE || trail.isFalse(literal);
        if (!failed) {
          decided.truncate(trail.level());
          decided.push(levels.size());
          trail.decide(literal);
        }
        return false;
      }
    }
    return true;
  }

  /** Walks down the trail, so that the indices fall. */
  private void collectDecisionsBehind(int implied, IntStack indices) {
    marks.clear();
    marks.add(implied);
    for (int position = trail.positionOf(implied); position >= trail.fixedCount(); position--) {
      int literal = trail.literal(position);
      if (!marks.contains(literal)) {
        continue;
      }
      int reason = trail.reasonOf(literal);
      if (reason == Trail.NO_REASON) {
        indices.push(decided.get(trail.levelOf(literal) - 1));
      } else if (Trail.isBinary(reason)) {
        marks.add(not(Trail.otherLiteral(reason)));
      } else {
        for (int index = 0; index < arena.size(reason); index++) {
          marks.add(not(arena.literal(reason, index)));
        }
      }
    }
  }
}
