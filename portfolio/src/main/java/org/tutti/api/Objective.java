package org.tutti.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.tutti.portfolio.optimize.CostFunction;

/**
 * A cost for {@link Solver#minimize}: weighted literals, soft clauses and a constant. To maximise,
 * negate the weights. It belongs to no solver, and may grow between calls. It is not thread-safe.
 *
 * <p>The least and the greatest cost that the weights and constants allow must stay within {@code
 * ±Long.MAX_VALUE}. If they do not, or a literal is not valid, a method throws an {@link
 * IllegalArgumentException} and adds nothing.
 */
public final class Objective {
  private final LongArrayList weights = new LongArrayList();
  private final List<int[]> clauses = new ArrayList<>();
  private long least;
  private long most;

  /** Makes an objective under which every model costs 0. */
  public Objective() {}

  /** Charges a weight of any sign where a literal is true, and returns this objective. */
  public Objective add(long weight, int literal) {
    Numbering.requireValid(literal);
    return charge(weight, new int[] {-literal});
  }

  /**
   * Charges a weight of any sign where none of these literals is true, and returns this objective.
   */
  public Objective addSoftClause(long weight, int... literals) {
    int[] clause = literals.clone();
    Numbering.requireValid(clause);
    return charge(weight, clause);
  }

  /** Charges every model an amount of any sign, and returns this objective. */
  public Objective addConstant(long amount) {
    return charge(amount, new int[0]);
  }

  /**
   * Returns what a model costs.
   *
   * @throws IllegalArgumentException if that depends on a variable that the model does not cover
   */
  public long costOf(Model model) {
    return snapshot(UnaryOperator.identity()).valueIn(model::holds);
  }

  /** Returns the cost so far, with each clause translated. */
  CostFunction snapshot(UnaryOperator<int[]> translation) {
    return new CostFunction(
        weights.toArray(), clauses.stream().map(translation).toArray(int[][]::new));
  }

  private Objective charge(long weight, int[] unlessOneOf) {
    boolean overflows =
        weight < 0 ? least < -Long.MAX_VALUE - weight : most > Long.MAX_VALUE - weight;
    if (overflows || weight == Long.MIN_VALUE) {
      throw new IllegalArgumentException(
          "the weights overflow: without its sign a cost could be more than " + Long.MAX_VALUE);
    }
    boolean always = unlessOneOf.length == 0;
    least += always || weight < 0 ? weight : 0;
    most += always || weight > 0 ? weight : 0;
    weights.add(weight);
    clauses.add(unlessOneOf);
    return this;
  }
}
