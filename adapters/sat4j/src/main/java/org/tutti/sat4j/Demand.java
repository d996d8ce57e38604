package org.tutti.sat4j;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.VarMapper;
import org.tutti.api.Constraint;

/**
 * A constraint as Sat4j's callers hold it. The weights of its true literals reach its degree or,
 * for a parity, leave the degree as remainder. Weights are positive, and no variable occurs twice.
 */
final class Demand implements IConstr {

  private final int[] literals;

  /** Null if all are 1. */
  private final long @Nullable [] weights;

  private final long degree;
  private final boolean parity;

  /** The register that holds it, or null once it is removed. */
  @Nullable DemandRegister holder;

  /** Counts up in the order of adding. */
  long serial;

  private Demand(int[] literals, long @Nullable [] weights, long degree, boolean parity) {
    this.literals = literals;
    this.weights = weights;
    this.degree = degree;
    this.parity = parity;
  }

  static Demand parity(int[] literals, boolean even) {
    IntHashSet oddlyOften = new IntHashSet();
    int remainder = even ? 0 : 1;
    for (int literal : literals) {
      remainder ^= literal < 0 ? 1 : 0;
      if (!oddlyOften.add(Math.abs(literal))) {
        oddlyOften.remove(Math.abs(literal));
      }
    }
    return new Demand(oddlyOften.toSortedArray(), null, remainder, true);
  }

  static Demand atLeast(int[] literals, long degree) {
    if (!repeatsVariable(literals)) {
      return new Demand(literals, null, degree, false);
    }
    long[] ones = new long[literals.length];
    Arrays.fill(ones, 1);
    return atLeast(literals, ones, degree);
  }

  static Demand atMost(int[] literals, long degree) {
    int[] opposites = Arrays.stream(literals).map(literal -> -literal).toArray();
    return atLeast(opposites, literals.length - degree);
  }

  /** Takes weights of any sign, and throws an {@link ArithmeticException} if they overflow. */
  static Demand atLeast(int[] literals, long[] weights, long degree) {
    IntLongHashMap net = new IntLongHashMap();
    long rest = degree;
    long magnitude = 0;
    for (int index = 0; index < literals.length; index++) {
      magnitude = Math.addExact(magnitude, Math.absExact(weights[index]));
      net.addToValue(Math.abs(literals[index]), Integer.signum(literals[index]) * weights[index]);
      rest = literals[index] < 0 ? Math.subtractExact(rest, weights[index]) : rest;
    }
    int[] merged =
        Arrays.stream(net.keySet().toSortedArray())
            .filter(variable -> net.get(variable) != 0)
            .toArray();
    long[] positive = new long[merged.length];
    for (int index = 0; index < merged.length; index++) {
      long weight = net.get(merged[index]);
      positive[index] = Math.abs(weight);
      merged[index] *= Long.signum(weight);
      rest = Math.subtractExact(rest, Math.min(weight, 0));
    }
    return new Demand(merged, positive, rest, false);
  }

  int literal(int index) {
    return literals[index];
  }

  long weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  long degree() {
    return degree;
  }

  boolean isParity() {
    return parity;
  }

  boolean alwaysHolds() {
    return !parity && degree <= 0;
  }

  long sumOf(IntPredicate counts) {
    long sum = 0;
    for (int index = 0; index < literals.length; index++) {
      sum += counts.test(literals[index]) ? weight(index) : 0;
    }
    return sum;
  }

  boolean hasSumOf(Demand other) {
    return Arrays.equals(literals, other.literals) && Arrays.equals(weights, other.weights);
  }

  /** Returns the literals if it is a clause, or else null. */
  int @Nullable [] asClause() {
    boolean anyOneWillDo =
        weights == null
            ? degree == 1
            : degree > 0 && Arrays.stream(weights).allMatch(weight -> weight >= degree);
    return anyOneWillDo && !parity ? literals : null;
  }

  Constraint asConstraint() {
    if (!parity) {
      return weights == null
          ? Constraint.atLeast(degree, literals)
          : Constraint.atLeast(degree, weights, literals);
    }
    if (literals.length == 0) {
      return Constraint.atLeast(degree);
    }
    int[] odd = literals.clone();
    odd[0] *= degree == 0 ? -1 : 1;
    return Constraint.xor(odd);
  }

  @Override
  public boolean learnt() {
    return false;
  }

  @Override
  public int size() {
    return literals.length;
  }

  /** Returns a literal in Sat4j's internal form, as its own constraints do. */
  @Override
  public int get(int index) {
    return LiteralsUtils.toInternal(literals[index]);
  }

  @Override
  public double getActivity() {
    return 0;
  }

  @Override
  public boolean canBePropagatedMultipleTimes() {
    return false;
  }

  @Override
  public String dump() {
    return asClause() != null || parity ? toString(null) : asOpb();
  }

  @Override
  public String toString(@Nullable VarMapper mapper) {
    boolean clause = asClause() != null;
    StringJoiner text = new StringJoiner(" ");
    for (int index = 0; index < literals.length; index++) {
      String name =
          mapper == null ? Integer.toString(literals[index]) : mapper.map(literals[index]);
      text.add(clause || weight(index) == 1 ? name : weight(index) + "*" + name);
    }
    String remainder = degree == 0 ? "even" : "odd";
    return text.add(parity ? remainder : clause ? "0" : ">= " + degree).toString();
  }

  @Override
  public String toString() {
    return dump();
  }

  private String asOpb() {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    for (int index = 0; index < literals.length; index++) {
      String name = (literals[index] < 0 ? "~x" : "x") + Math.abs(literals[index]);
      terms.add(weight(index) == 1 ? name : weight(index) + " " + name);
    }
    return terms + " >= " + degree;
  }

  private static boolean repeatsVariable(int[] literals) {
    int[] variables = new int[literals.length];
    for (int index = 0; index < literals.length; index++) {
      variables[index] = Math.abs(literals[index]);
    }
    Arrays.sort(variables);
    for (int index = 1; index < variables.length; index++) {
      if (variables[index] == variables[index - 1]) {
        return true;
      }
    }
    return false;
  }
}
