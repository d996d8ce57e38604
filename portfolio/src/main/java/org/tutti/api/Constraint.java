package org.tutti.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tutti.portfolio.encoding.Conditional;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.ParityRelation;
import org.tutti.portfolio.encoding.Relation;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.SumBound;

/**
 * An immutable statement about literals, for {@link Solver#add} and {@link Solver#addRule}. It
 * belongs to no solver.
 *
 * <p>A literal counts as often as it is given. Weights may have any sign, but without their signs
 * they must add up to a {@code long}. If they do not, or a literal is not valid, a method throws an
 * {@link IllegalArgumentException}.
 */
public final class Constraint {
  private enum Kind {
    AT_MOST,
    AT_LEAST,
    EXACTLY,
    XOR
  }

  private final Kind kind;
  private final long bound;
  private final long[] weights;
  private final int[] literals;
  private final int[] conditions;

  private Constraint(Kind kind, long bound, long[] weights, int[] literals, int[] conditions) {
    this.kind = kind;
    this.bound = bound;
    this.weights = weights;
    this.literals = literals;
    this.conditions = conditions;
  }

  /** Says that one of these literals is true. Without any, it never holds. */
  public static Constraint clause(int... literals) {
    return atLeast(1, literals);
  }

  /** Says that an odd number of these literals is true. Negate one for an even number. */
  public static Constraint xor(int... literals) {
    return of(Kind.XOR, 1, ones(literals), literals);
  }

  /** Says that at most this many of the literals are true. */
  public static Constraint atMost(long bound, int... literals) {
    return atMost(bound, ones(literals), literals);
  }

  /** Says that the weights of the true literals add up to at most a bound. */
  public static Constraint atMost(long bound, long[] weights, int[] literals) {
    return of(Kind.AT_MOST, bound, weights, literals);
  }

  /** Says that at least this many of the literals are true. */
  public static Constraint atLeast(long bound, int... literals) {
    return atLeast(bound, ones(literals), literals);
  }

  /** Says that the weights of the true literals add up to at least a bound. */
  public static Constraint atLeast(long bound, long[] weights, int[] literals) {
    return of(Kind.AT_LEAST, bound, weights, literals);
  }

  /** Says that exactly this many of the literals are true. */
  public static Constraint exactly(long value, int... literals) {
    return exactly(value, ones(literals), literals);
  }

  /** Says that the weights of the true literals add up to exactly a value. */
  public static Constraint exactly(long value, long[] weights, int[] literals) {
    return of(Kind.EXACTLY, value, weights, literals);
  }

  /** Returns a constraint that says the same, but only where all these literals are true. */
  public Constraint onlyIf(int... conditions) {
    int[] all = IntArrays.joined(this.conditions, conditions);
    Numbering.requireValid(all);
    return new Constraint(kind, bound, weights, literals, all);
  }

  /**
   * Returns whether a model meets it.
   *
   * @throws IllegalArgumentException if that depends on a variable that the model does not cover
   */
  public boolean holdsIn(Model model) {
    return parts().stream().allMatch(part -> part.holdsIn(model::holds));
  }

  /** Returns it as a formula, such as {@code 2*[1] + [-2] <= 2 if [3]}. */
  @Override
  public String toString() {
    String sum =
        IntStream.range(0, literals.length).mapToObj(this::term).collect(Collectors.joining(" + "));
    String relation =
        switch (kind) {
          case AT_MOST -> " <= " + bound;
          case AT_LEAST -> " >= " + bound;
          case EXACTLY -> " = " + bound;
          case XOR -> " is odd";
        };
    String condition = conditions.length == 0 ? "" : " if " + Arrays.toString(conditions);
    return (sum.isEmpty() ? "0" : sum) + relation + condition;
  }

  int highestVariable() {
    return Math.max(Numbering.requireValid(literals), Numbering.requireValid(conditions));
  }

  /** Returns what must all hold, in the user's numbers. */
  List<Conditional> parts() {
    if (kind == Kind.XOR) {
      return List.of(part(ParityRelation.odd(literals)));
    }
    Sum sum = Sum.of(weights, literals);
    Conditional least = part(SumBound.atLeast(sum, bound));
    Conditional most = part(new SumBound(sum, bound));
    return kind == Kind.EXACTLY
        ? List.of(least, most)
        : List.of(kind == Kind.AT_MOST ? most : least);
  }

  private String term(int index) {
    return (weights[index] == 1 ? "" : weights[index] + "*") + "[" + literals[index] + "]";
  }

  private Conditional part(Relation relation) {
    return new Conditional(relation, conditions);
  }

  private static Constraint of(Kind kind, long bound, long[] weights, int[] literals) {
    if (weights.length != literals.length) {
      throw new IllegalArgumentException(
          weights.length + " weights for " + literals.length + " literals: each needs one");
    }
    Constraint constraint =
        new Constraint(kind, bound, weights.clone(), literals.clone(), new int[0]);
    Numbering.requireValid(constraint.literals);
    long magnitude = 0;
    for (long weight : constraint.weights) {
      // While the magnitudes together fit a long, so does every partial sum.
      if (weight == Long.MIN_VALUE || Math.abs(weight) > Long.MAX_VALUE - magnitude) {
        throw new IllegalArgumentException(
            "the weights overflow: without their signs they add up to more than " + Long.MAX_VALUE);
      }
      magnitude += Math.abs(weight);
    }
    return constraint;
  }

  private static long[] ones(int[] literals) {
    long[] weights = new long[literals.length];
    Arrays.fill(weights, 1);
    return weights;
  }
}
