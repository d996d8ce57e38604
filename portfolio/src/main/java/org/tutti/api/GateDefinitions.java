package org.tutti.api;

import org.tutti.portfolio.encoding.IntArrays;

/** Defines new variables of the user's by others (Tseitin 1968). */
final class GateDefinitions {
  private final Problem problem;

  GateDefinitions(Problem problem) {
    this.problem = problem;
  }

  int and(int[] inputs) {
    int output = output(inputs);
    defineAnd(output, inputs);
    return output;
  }

  int or(int[] inputs) {
    int output = output(inputs);
    defineAnd(-output, IntArrays.negated(inputs));
    return output;
  }

  int xor(int[] inputs) {
    int output = output(inputs);
    problem.add(Constraint.xor(IntArrays.joined(inputs, -output)));
    return output;
  }

  int ifThenElse(int condition, int ifTrue, int ifFalse) {
    int output = output(condition, ifTrue, ifFalse);
    problem.addClause(-condition, -ifTrue, output);
    problem.addClause(-condition, ifTrue, -output);
    problem.addClause(condition, -ifFalse, output);
    problem.addClause(condition, ifFalse, -output);
    // These follow from the rest, but let equal branches propagate without the condition.
    problem.addClause(-ifTrue, -ifFalse, output);
    problem.addClause(ifTrue, ifFalse, -output);
    return output;
  }

  private void defineAnd(int output, int[] inputs) {
    for (int input : inputs) {
      problem.addClause(-output, input);
    }
    problem.addClause(IntArrays.joined(IntArrays.negated(inputs), output));
  }

  private int output(int... inputs) {
    problem.requireNoProof("gates");
    problem.numbering.declare(Numbering.requireValid(inputs));
    return problem.numbering.newVariable();
  }
}
