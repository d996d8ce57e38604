package org.tutti.lab.calls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tutti.api.Model;
import org.tutti.api.Rule;

/**
 * Knows the models of a sequence by trying every assignment. That is a number, whose bit v - 1 is
 * the value of variable v.
 */
final class TruthTable {
  static final int VARIABLES = 10;
  private static final int ASSIGNMENTS = 1 << VARIABLES;
  private static final List<BitSet> BY_LITERAL =
      IntStream.rangeClosed(-VARIABLES, VARIABLES)
          .mapToObj(literal -> where(assignment -> literal != 0 && holds(assignment, literal)))
          .toList();

  private final BitSet permanent = where(assignment -> true);
  private final Map<Rule, BitSet> rules = new LinkedHashMap<>();

  static boolean holds(int assignment, int literal) {
    return (assignment >> (Math.abs(literal) - 1) & 1) == (literal > 0 ? 1 : 0);
  }

  static int count(int assignment, int[] literals) {
    int count = 0;
    for (int literal : literals) {
      count += holds(assignment, literal) ? 1 : 0;
    }
    return count;
  }

  /** Returns the assignment in which the variables that a model does not cover are false. */
  static int assignment(Model model) {
    return mask(Arrays.stream(model.literals()).filter(literal -> literal > 0).toArray());
  }

  static int mask(int[] variables) {
    return Arrays.stream(variables).map(variable -> 1 << (variable - 1)).reduce(0, (a, b) -> a | b);
  }

  static BitSet where(IntPredicate test) {
    BitSet assignments = new BitSet(ASSIGNMENTS);
    for (int assignment = 0; assignment < ASSIGNMENTS; assignment++) {
      assignments.set(assignment, test.test(assignment));
    }
    return assignments;
  }

  static BitSet cube(int... literals) {
    BitSet cube = new BitSet(ASSIGNMENTS);
    cube.set(0, ASSIGNMENTS);
    for (int literal : literals) {
      cube.and(BY_LITERAL.get(VARIABLES + literal));
    }
    return cube;
  }

  void add(IntPredicate test) {
    permanent.and(where(test));
  }

  void add(Rule rule, IntPredicate test) {
    rules.put(rule, where(test));
  }

  void retract(Rule rule) {
    rules.remove(rule);
  }

  Collection<Rule> rules() {
    return rules.keySet();
  }

  BitSet models(int... assumptions) {
    return models(rules(), assumptions);
  }

  /** Returns the models if only these rules held. */
  BitSet models(Collection<Rule> some, int... assumptions) {
    BitSet models = cube(assumptions);
    models.and(permanent);
    some.forEach(rule -> models.and(rules.get(rule)));
    return models;
  }
}
