package org.tutti.lab.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.tutti.formats.formula.Formula;

/** Keeps the clauses of a sequence, and puts each question about them to a new Sat4j solver. */
final class Oracle {
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  int variables() {
    return variables;
  }

  void mention(int... literals) {
    for (int literal : literals) {
      variables = Math.max(variables, Math.abs(literal));
    }
  }

  void add(int... clause) {
    mention(clause);
    clauses.add(clause);
  }

  /** Forbids each way to break the bounds, which shares nothing with Tutti's encodings. */
  void addBetween(int least, int most, int[] literals) {
    mention(literals);
    for (int chosen = 0; chosen < 1 << literals.length; chosen++) {
      int size = Integer.bitCount(chosen);
      if (size == Math.max(0, most + 1)) {
        add(pick(literals, chosen, -1));
      }
      if (size == Math.max(0, literals.length - least + 1)) {
        add(pick(literals, chosen, 1));
      }
    }
  }

  Formula formula() {
    return Formula.of(clauses.toArray(int[][]::new));
  }

  boolean isSatisfiedBy(IntPredicate holds) {
    for (int[] clause : clauses) {
      boolean satisfied = false;
      for (int literal : clause) {
        satisfied = satisfied || holds.test(literal);
      }
      if (!satisfied) {
        return false;
      }
    }
    return true;
  }

  boolean hasModel(int... assumptions) {
    return !models(new int[0], assumptions).isEmpty();
  }

  /** Returns the assignments to a projection, each in the projection's order. */
  Set<IntList> models(int[] projection, int[] assumptions) {
    Set<IntList> models = new HashSet<>();
    try {
      ISolver solver = load(assumptions, projection);
      while (solver.isSatisfiable()) {
        int[] model = Arrays.stream(projection).map(v -> solver.model(v) ? v : -v).toArray();
        models.add(new IntArrayList(model));
        solver.addClause(new VecInt(Arrays.stream(model).map(literal -> -literal).toArray()));
      }
      return models;
    } catch (ContradictionException noMore) {
      return models;
    } catch (TimeoutException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private ISolver load(int[] assumptions, int[] projection) throws ContradictionException {
    ISolver solver = SolverFactory.newDefault();
    // A limit in time would start a thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(Math.max(1, variables));
    for (int variable : projection) {
      solver.registerLiteral(variable);
    }
    for (int[] clause : clauses) {
      solver.addClause(new VecInt(clause.clone()));
    }
    for (int assumption : assumptions) {
      solver.addClause(new VecInt(new int[] {assumption}));
    }
    return solver;
  }

  private static int[] pick(int[] literals, int chosen, int sign) {
    return IntStream.range(0, literals.length)
        .filter(index -> (chosen >> index & 1) == 1)
        .map(index -> sign * literals[index])
        .toArray();
  }
}
