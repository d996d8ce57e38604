package org.tutti.reasoning.parity;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.work.Counters;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;
import org.tutti.reasoning.bdd.BddKernel;
import org.tutti.reasoning.bdd.Fact;
import org.tutti.reasoning.parity.GaussMatrix.Consequence;

/** One round of Gaussian elimination: a refutation, units, equivalences, or a part's solution. */
public final class Parity {
  /** Elimination decides a purely linear part, which is worth this many allowances. */
  private static final int LINEAR_REWARD = 50;

  private final WorkingFormula work;
  private final TickBudget budget;
  private final Counters counters;
  private final ClauseSet clauses;
  private final XorFinder finder;
  private final List<Consequence> consequences = new ArrayList<>();
  private final IntStack solution = new IntStack();

  public Parity(WorkingFormula work, TickBudget budget, Counters counters) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
    clauses = work.clauses();
    finder = new XorFinder(clauses, budget);
  }

  public void run() {
    List<Equation> equations = finder.find();
    counters.xors = Math.max(counters.xors, equations.size());
    for (LinearPart part : LinearPart.split(equations, clauses.variableLimit(), budget)) {
      if (!budget.isSpent() && !isContradictory()) {
        eliminate(part);
      }
    }
    // The solution is of other variables, and goes first so that no unit is yet in the way.
    if (!solution.isEmpty() && !isContradictory() && work.open()) {
      installSolution();
    }
    if (!consequences.isEmpty()) {
      establishConsequences();
    }
    work.settle();
  }

  private void eliminate(LinearPart part) {
    boolean isolated = isIsolated(part.variables);
    if (isolated) {
      budget.renew(LINEAR_REWARD);
    }
    GaussMatrix matrix = new GaussMatrix(part, budget);
    boolean consistent = matrix.triangulate();
    if (consistent && isolated) {
      solution.pushAll(matrix.solution(), 0, part.variables.length);
    } else if (consistent) {
      matrix.findShortRows();
    }
    for (Consequence consequence : matrix.consequences()) {
      if (consequence.equation().variables.length == 0) {
        consequences.clear();
      }
      if (!isKnown(consequence.equation())) {
        consequences.add(consequence);
      }
    }
  }

  /** Returns whether the equations say all that the formula says about these variables. */
  private boolean isIsolated(int[] variables) {
    for (int variable : variables) {
      int end = clauses.endOfUses(negative(variable));
      for (int use = clauses.firstUse(positive(variable)); use < end; use++) {
        if (!finder.linearClauses().get(clauses.uses()[use])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isKnown(Equation equation) {
    boolean known = equation.variables.length == 2;
    for (int[] clause : equation.clauses()) {
      known = known && clauses.findBinary(clause[0], clause[1]) != ClauseSet.ABSENT;
    }
    return known;
  }

  private boolean isContradictory() {
    return !consequences.isEmpty() && consequences.get(0).equation().variables.length == 0;
  }

  /** Once its clauses are gone, any value of a variable is RAT. */
  private void installSolution() {
    BitSet solved = new BitSet();
    for (int index = 0; index < solution.size(); index++) {
      int positive = solution.get(index) & ~1;
      for (int use = clauses.firstUse(positive); use < clauses.endOfUses(positive + 1); use++) {
        solved.set(clauses.uses()[use]);
      }
    }
    for (int clause = solved.nextSetBit(0); clause >= 0; clause = solved.nextSetBit(clause + 1)) {
      work.remove(clause);
    }
    for (int index = 0; index < solution.size(); index++) {
      work.derive(solution.get(index));
    }
    counters.paritySolved += solution.size();
  }

  private void establishConsequences() {
    List<int[]> found = new ArrayList<>();
    for (Consequence consequence : consequences) {
      found.addAll(Arrays.asList(consequence.equation().clauses()));
    }
    if (!BddKernel.establish(work, budget, found, this::proveConsequences)) {
      counters.proofsAbandoned += budget.isStopped() ? 0 : 1;
      return;
    }
    for (Consequence consequence : consequences) {
      count(consequence.equation(), counters);
    }
  }

  static void count(Equation finding, Counters counters) {
    switch (finding.variables.length) {
      case 0 -> counters.parityRefutations++;
      case 1 -> counters.parityUnits++;
      default -> counters.parityEquivalences++;
    }
  }

  private void proveConsequences(BddKernel kernel) {
    for (Consequence consequence : consequences) {
      Fact sum = proveSum(kernel, consequence.premises()).fact();
      for (int[] clause : consequence.equation().clauses()) {
        kernel.conclude(clause);
      }
      kernel.release(sum);
    }
  }

  /** Adds in a balanced tree, so that each variable is in few of the partial sums. */
  private static ProvedEquation proveSum(BddKernel kernel, List<Equation> terms) {
    if (terms.size() == 1) {
      return new ProvedEquation(terms.get(0), kernel.load(terms.get(0).diagram()));
    }
    ProvedEquation left = proveSum(kernel, terms.subList(0, terms.size() / 2));
    ProvedEquation right = proveSum(kernel, terms.subList(terms.size() / 2, terms.size()));
    Equation sum = left.equation().plus(right.equation());
    Fact fact = kernel.derive(left.fact(), right.fact(), sum.diagram());
    kernel.release(left.fact());
    kernel.release(right.fact());
    return new ProvedEquation(sum, fact);
  }

  private record ProvedEquation(Equation equation, Fact fact) {}
}
