package org.tutti.reasoning.counting;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.bdd.BddKernel;
import org.tutti.reasoning.bdd.Fact;

/** Numbered inequalities, each read off the clauses or derived from one or two earlier ones. */
final class Derivation {
  static final int NONE = -1;

  /** Four define a node, and at least two derive it. */
  private static final int LINES_PER_NODE = 6;

  private final List<Inequality> steps = new ArrayList<>();
  private final IntStack firstPremises = new IntStack();
  private final IntStack secondPremises = new IntStack();

  /** Adds a bound on a count, each violation of which unit propagation refutes. */
  int given(Inequality inequality) {
    return derived(inequality, NONE, NONE);
  }

  int derived(Inequality inequality, int first, int second) {
    steps.add(inequality);
    firstPremises.push(first);
    secondPremises.push(second);
    return steps.size() - 1;
  }

  Inequality get(int step) {
    return steps.get(step);
  }

  boolean endsInContradiction() {
    return !steps.isEmpty() && steps.get(steps.size() - 1).slack() < 0;
  }

  /** Proves the contradiction, by only those steps that lead to it. */
  void prove(BddKernel kernel) {
    int[] uses = countUses();
    Fact[] facts = new Fact[steps.size()];
    for (int step = 0; step < steps.size(); step++) {
      if (uses[step] > 0 && firstPremises.get(step) != NONE) {
        facts[step] = proveStep(kernel, step, facts);
        for (int premise : premises(step)) {
          if (--uses[premise] == 0) {
            kernel.release(facts[premise]);
          }
        }
      }
    }
    kernel.conclude(new int[0]);
  }

  /** Returns about the fewest lines that the proof can have, which saves a hopeless rehearsal. */
  long leastLines() {
    int[] uses = countUses();
    long nodes = 0;
    for (int step = 0; step < steps.size(); step++) {
      Inequality row = steps.get(step);
      boolean counts = row.slack() + row.bound == row.size();
      nodes += uses[step] > 0 && counts ? Math.max(0, row.bound) * (row.slack() + 1) : 0;
    }
    return LINES_PER_NODE * nodes;
  }

  /** Returns the given inequalities on which the last step rests. */
  List<Inequality> foundations() {
    int[] uses = countUses();
    List<Inequality> foundations = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      if (uses[step] > 0 && firstPremises.get(step) == NONE) {
        foundations.add(steps.get(step));
      }
    }
    return foundations;
  }

  private int[] countUses() {
    int[] uses = new int[steps.size()];
    uses[steps.size() - 1] = 1;
    for (int step = steps.size() - 1; step >= 0; step--) {
      for (int premise : uses[step] > 0 ? premises(step) : new int[0]) {
        uses[premise]++;
      }
    }
    return uses;
  }

  /** A given inequality is loaded only now, so that few definitions are alive at a time. */
  private Fact proveStep(BddKernel kernel, int step, Fact[] facts) {
    int[] premises = premises(step);
    for (int premise : premises) {
      if (facts[premise] == null) {
        facts[premise] = kernel.load(steps.get(premise).diagram());
      }
    }
    return premises.length == 1
        ? kernel.derive(facts[premises[0]], steps.get(step).diagram())
        : kernel.derive(facts[premises[0]], facts[premises[1]], steps.get(step).diagram());
  }

  private int[] premises(int step) {
    int first = firstPremises.get(step);
    int second = secondPremises.get(step);
    if (first == NONE) {
      return new int[0];
    }
    return second == NONE ? new int[] {first} : new int[] {first, second};
  }
}
