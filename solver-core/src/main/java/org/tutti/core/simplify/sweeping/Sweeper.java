package org.tutti.core.simplify.sweeping;

import static org.tutti.core.state.Literals.NONE;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.collections.IntStack;
import org.tutti.core.simplify.mini.MiniSolver;
import org.tutti.core.simplify.mini.MiniSolver.Answer;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Finds the units and equivalences of one neighbourhood. At first every literal that is true in a
 * model is a candidate unit, and all are candidates for being equivalent. Each further model
 * refutes some candidates; where there is no model, a candidate is proven.
 */
final class Sweeper {
  private final Clauses clauses;
  private final Proof proof;
  private final Clock clock;
  private final Counters counters;
  private final MiniSolver solver;
  private final Neighbourhood neighbourhood;
  private final IntStack units = new IntStack();
  private final IntStack pair = new IntStack();

  /** Classes of two or more literals that have had equal values so far, each closed by NONE. */
  private IntStack classes = new IntStack();

  private IntStack refined = new IntStack();

  Sweeper(Context context, ClauseDatabase database, Variables variables, Effort effort) {
    counters = context.counters();
    clock = context.clock();
    clauses = database.clauses();
    proof = database.proof();
    solver = new MiniSolver(clock, effort);
    neighbourhood =
        new Neighbourhood(clock, variables, database.arena(), database.lists(), proof, solver);
  }

  void reset() {
    neighbourhood.reset();
  }

  /** Adds the units found, and appends pairs of equivalent literals, whose binaries are proven. */
  void sweep(int centre, int maxDepth, int maxVariables, IntStack equivalences) {
    neighbourhood.load(centre, maxDepth, maxVariables);
    Answer answer = solver.solve(NONE, NONE);
    if (answer == Answer.NO_MODEL) {
      neighbourhood.proveLemmas();
      clauses.refute();
    } else if (answer == Answer.MODEL) {
      startCandidates();
      if (proveUnits()) {
        proveEquivalences(equivalences);
      }
    }
    neighbourhood.deleteLemmas();
  }

  private void startCandidates() {
    units.clear();
    classes.clear();
    for (int variable = neighbourhood.variableCount() - 1; variable >= 0; variable--) {
      int literal = trueLiteral(positive(variable));
      units.push(literal);
      classes.push(literal);
    }
    classes.push(NONE);
    refine();
  }

  /** Returns false if the ticks ran out. */
  private boolean proveUnits() {
    while (!units.isEmpty()) {
      int literal = units.pop();
      Answer answer = solve(not(literal), NONE);
      if (answer == Answer.NO_MODEL) {
        counters.sweptUnits++;
        clauses.addUnit(neighbourhood.global(literal));
      } else if (answer == Answer.OUT_OF_TICKS) {
        return false;
      }
    }
    return true;
  }

  private void proveEquivalences(IntStack equivalences) {
    while (!classes.isEmpty()) {
      int first = classes.get(classes.size() - 2);
      int second = classes.get(classes.size() - 3);
      boolean fixed = solver.isFixed(first) || solver.isFixed(not(first));
      Answer answer = fixed ? Answer.NO_MODEL : proveEquivalent(first, second, equivalences);
      if (answer == Answer.OUT_OF_TICKS) {
        return;
      }
      if (answer == Answer.NO_MODEL) {
        classes.truncate(classes.size() - 2);
        int size = classes.size();
        closeClass(classes, size > 1 && classes.get(size - 2) != NONE ? 0 : size - 1);
      }
    }
  }

  private Answer proveEquivalent(int first, int second, IntStack equivalences) {
    Answer answer = solve(first, not(second));
    if (answer != Answer.NO_MODEL) {
      return answer;
    }
    proveBinary(not(first), second);
    answer = solve(not(first), second);
    if (answer == Answer.NO_MODEL) {
      proveBinary(first, not(second));
      equivalences.push(neighbourhood.global(first));
      equivalences.push(neighbourhood.global(second));
    } else {
      proof.delete(pair.items(), 0, 2);
    }
    return answer;
  }

  private void proveBinary(int first, int second) {
    pair.clear();
    pair.push(neighbourhood.global(first));
    pair.push(neighbourhood.global(second));
    proof.add(pair);
  }

  private Answer solve(int firstAssumption, int secondAssumption) {
    Answer answer = solver.solve(firstAssumption, secondAssumption);
    if (answer == Answer.MODEL) {
      refine();
    } else if (answer == Answer.NO_MODEL) {
      neighbourhood.proveLemmas();
    }
    return answer;
  }

  /** Applies the model. A variable that can flip alone is neither a unit nor equal to another. */
  private void refine() {
    clock.tick((units.size() + classes.size()) / 4);
    int kept = 0;
    for (int index = 0; index < units.size(); index++) {
      int literal = units.get(index);
      if (solver.isTrue(literal) && !solver.isFlippable(literal)) {
        units.set(kept++, literal);
      }
    }
    units.truncate(kept);
    refined.clear();
    for (int start = 0; start < classes.size(); ) {
      split(start, true);
      start = split(start, false);
    }
    IntStack old = classes;
    classes = refined;
    refined = old;
  }

  /** Copies the literals with one value out of a class, and returns where the next class starts. */
  private int split(int start, boolean value) {
    int copyStart = refined.size();
    int index = start;
    for (; classes.get(index) != NONE; index++) {
      int literal = classes.get(index);
      if (solver.isTrue(literal) == value && !solver.isFlippable(trueLiteral(literal))) {
        refined.push(literal);
      }
    }
    closeClass(refined, copyStart);
    return index + 1;
  }

  private int trueLiteral(int literal) {
    return solver.isTrue(literal) ? literal : not(literal);
  }

  /** Closes the class from an index on, or drops it if it has fewer than two literals. */
  private static void closeClass(IntStack stack, int start) {
    if (stack.size() - start < 2) {
      stack.truncate(start);
    } else {
      stack.push(NONE);
    }
  }
}
