package org.tutti.sat4j;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Measures many easy calls and many short-lived solvers, with the same program on Sat4j and on
 * Tutti. Sat4j gets a limit in conflicts, which spares it a timer thread for each call.
 */
public final class EasyCalls {
  private static final int CALLS = 100_000;
  private static final int SOLVERS = 10_000;

  /** Returns how many of its calls were satisfiable. */
  private interface Workload {
    int run(Supplier<ISolver> solvers) throws ContradictionException, TimeoutException;
  }

  private EasyCalls() {}

  /** Takes the number of rounds. */
  public static void main(String[] arguments) throws ContradictionException, TimeoutException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    int threads = Thread.getAllStackTraces().size();
    long heap = usedHeap();
    System.out.println("workload: milliseconds of each round, the first of which is cold");
    compare(rounds, "100,000 calls under assumptions", solvers -> calls(solvers.get(), 0));
    compare(
        rounds,
        "100,000 calls, a new clause before every 10th",
        solvers -> calls(solvers.get(), 10));
    compare(rounds, "10,000 solvers", EasyCalls::solvers);
    System.out.printf(
        Locale.ROOT,
        "left behind: %d threads, %d KB of heap%n",
        Thread.getAllStackTraces().size() - threads,
        (usedHeap() - heap) / 1024);
  }

  private static void compare(int rounds, String name, Workload workload)
      throws ContradictionException, TimeoutException {
    long[] sat4j = new long[rounds];
    long[] tutti = new long[rounds];
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      int expected = workload.run(EasyCalls::sat4j);
      long middle = System.nanoTime();
      int found = workload.run(TuttiSolver::new);
      tutti[round] = (System.nanoTime() - middle) / 1_000_000;
      sat4j[round] = (middle - start) / 1_000_000;
      if (found != expected) {
        throw new AssertionError(found + " satisfiable calls, but Sat4j has " + expected);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: Sat4j %s, Tutti %s, ratio of the sums %.2f%n",
        name,
        Arrays.toString(sat4j),
        Arrays.toString(tutti),
        (double) Arrays.stream(tutti).sum() / Arrays.stream(sat4j).sum());
  }

  /** Asks about 200 variables in 400 ternary clauses. Later clauses are long, to keep it easy. */
  private static int calls(ISolver solver, int addEvery)
      throws ContradictionException, TimeoutException {
    Random random = new Random(1);
    addClauses(solver, random, 200, 400);
    int satisfiable = 0;
    for (int call = 0; call < CALLS; call++) {
      if (addEvery > 0 && call % addEvery == 0) {
        solver.addClause(literals(random, 200, 12));
      }
      satisfiable += ask(solver, literals(random, 200, 5));
    }
    return satisfiable;
  }

  private static int solvers(Supplier<ISolver> solvers)
      throws ContradictionException, TimeoutException {
    Random random = new Random(2);
    int satisfiable = 0;
    for (int count = 0; count < SOLVERS; count++) {
      ISolver solver = solvers.get();
      addClauses(solver, random, 30, 90);
      satisfiable += ask(solver, new VecInt());
      if (solver instanceof TuttiSolver tutti) {
        tutti.close();
      }
    }
    return satisfiable;
  }

  private static int ask(ISolver solver, VecInt assumptions) throws TimeoutException {
    return solver.findModel(assumptions) == null ? 0 : 1;
  }

  private static void addClauses(ISolver solver, Random random, int variables, int clauses)
      throws ContradictionException {
    solver.newVar(variables);
    for (int clause = 0; clause < clauses; clause++) {
      solver.addClause(literals(random, variables, 3));
    }
  }

  static VecInt literals(Random random, int variables, int count) {
    VecInt literals = new VecInt(count);
    while (literals.size() < count) {
      int variable = 1 + random.nextInt(variables);
      if (!literals.contains(variable) && !literals.contains(-variable)) {
        literals.push(random.nextBoolean() ? variable : -variable);
      }
    }
    return literals;
  }

  private static ISolver sat4j() {
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return solver;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
