package org.tutti.reasoning.local;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.GateSample;
import org.tutti.reasoning.base.PropagatedFormula;
import org.tutti.reasoning.base.TickBudget;

/** A walk that goes on from turn to turn, with its record and a guess at whether it will pay. */
final class LocalSearch {
  /** An assignment with more false clauses than this is no sign of a model nearby. */
  private static final int NEAR = 40;

  /** A record down to this one earns full patience. A higher one only triples the ticks. */
  private static final int VERY_NEAR = 16;

  /** A record that is equalled this often is a floor, as an unsatisfiable formula has one. */
  private static final int MOST_RETURNS = 500;

  private static final int MOST_UNIFORM_RETURNS = 3000;

  /** A large random formula is near a model once no more than one clause in so many is false. */
  private static final int UNIFORM_NEAR_RATIO = 200;

  /** Hope lasts until the ticks at the last record, plus a grace, have grown by this factor. */
  private static final int PATIENCE = 5;

  private static final long GRACE_TICKS = 500_000;

  /** Borrowed phases bring records now and then without a model being near, so hope has an end. */
  private static final long LAST_HOPE_TICKS = 32_000_000;

  private final int variables;
  private final TickBudget budget;
  private final PropagatedFormula propagated;
  private final WeightedWalk walk;

  /** False if there is no model, or a stop has left the formula half loaded. */
  private final boolean usable;

  private final boolean circuit;

  /** Clauses of one size and no gates mark a random formula, where local search is at its best. */
  private final boolean uniform;

  private int fewest = Integer.MAX_VALUE;
  private int returns;
  private long hopeEnds = GRACE_TICKS;
  private long nextAdoption;
  private int @Nullable [] untoldRecord;

  LocalSearch(Formula formula, long seed, TickBudget budget) {
    this.budget = budget;
    variables = formula.variables();
    propagated = PropagatedFormula.of(formula, budget);
    usable = !propagated.isRefuted() && !budget.isStopped();
    circuit = GateSample.isCircuit(propagated.clauses(), budget);
    uniform = !circuit && hasOneClauseSize(propagated.clauses());
    walk = new WeightedWalk(propagated.clauses(), new SplittableRandom(seed), budget);
  }

  /** Walks until the budget's turn is over, and returns a model if it comes upon one. */
  @Nullable Valuation walk() {
    while (usable && walk.falseCount() > 0 && !budget.isSpent()) {
      int before = walk.falseCount();
      walk.step();
      if (walk.falseCount() < fewest) {
        noteRecord();
      } else if (walk.falseCount() == fewest && before != fewest) {
        returns++;
      }
    }
    return usable && walk.falseCount() == 0 ? model() : null;
  }

  boolean isPromising() {
    if (uniform) {
      return returns < MOST_UNIFORM_RETURNS
          && (budget.spent() < GRACE_TICKS
              || fewest <= propagated.clauses().count() / UNIFORM_NEAR_RATIO + VERY_NEAR);
    }
    return !circuit && budget.spent() < hopeEnds && returns < MOST_RETURNS;
  }

  long flips() {
    return walk.flips();
  }

  /** Returns the DIMACS literals of a record that is near a model, once. */
  int @Nullable [] takeRecord() {
    int[] record = untoldRecord;
    untoldRecord = null;
    return record;
  }

  /**
   * Goes on from another search's DIMACS literals, with its own weights. It declines while it is
   * promising, and until it has worked half as long again since the last time.
   */
  boolean adopt(int[] literals) {
    if (!usable || isPromising() || budget.spent() < nextAdoption) {
      return false;
    }
    for (int external : literals) {
      int variable = Math.abs(external);
      int literal = external > 0 ? positive(variable) : negative(variable);
      if (variable < walk.values().length && walk.values()[variable] != literal) {
        walk.flip(variable);
      }
    }
    nextAdoption = budget.spent() + budget.spent() / 2;
    return true;
  }

  private static boolean hasOneClauseSize(ClauseSet clauses) {
    int clause = 0;
    while (clause < clauses.count() && clauses.size(clause) == clauses.size(0)) {
      clause++;
    }
    return clause == clauses.count();
  }

  private void noteRecord() {
    fewest = walk.falseCount();
    returns = 0;
    if (fewest <= NEAR) {
      untoldRecord = literals();
      long patience =
          fewest <= VERY_NEAR ? PATIENCE * (budget.spent() + GRACE_TICKS) : 3 * budget.spent();
      hopeEnds = Math.min(LAST_HOPE_TICKS, Math.max(hopeEnds, patience));
    }
  }

  private int[] literals() {
    ClauseSet clauses = propagated.clauses();
    int[] literals = new int[clauses.variableLimit()];
    int count = 0;
    for (int literal : walk.values()) {
      if (clauses.isUsed(variable(literal))) {
        literals[count++] = sign(literal) == 0 ? variable(literal) : -variable(literal);
      }
    }
    budget.scan(literals.length);
    return Arrays.copyOf(literals, count);
  }

  private Valuation model() {
    BitSet trueVariables = new BitSet();
    for (int literal : literals()) {
      trueVariables.set(Math.abs(literal), literal > 0);
    }
    for (int index = 0; index < propagated.units().size(); index++) {
      int unit = propagated.units().get(index);
      trueVariables.set(variable(unit), sign(unit) == 0);
    }
    return new Valuation(variables, trueVariables);
  }
}
