package org.tutti.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Problems for the tests of the library, and a look at its threads. */
final class Problems {
  /** Assuming this switches on the pigeons of {@link #addPigeons}. */
  static final int PIGEONS = 1;

  /** No solver refutes this many holes while a test waits. */
  private static final int ENDLESS_HOLES = 40;

  private Problems() {}

  /** Returns a solver that never answers under {@link #PIGEONS}, and at once without. */
  static Solver endless(SolverBuilder builder) {
    // Factoring could turn the pigeons into an easy problem.
    Solver solver =
        builder.option("factor", "false").option("sharing.solo-conflicts", "10").build();
    addPigeons(solver, ENDLESS_HOLES);
    return solver;
  }

  /** Adds one pigeon more than there are holes. */
  static void addPigeons(Solver solver, int holes) {
    forEachPigeonClause(holes, solver::addClause);
  }

  static void forEachPigeonClause(int holes, Consumer<int[]> action) {
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = 2 + pigeon * holes;
      IntStream somewhere = IntStream.range(first, first + holes);
      action.accept(IntStream.concat(IntStream.of(-PIGEONS), somewhere).toArray());
      for (int other = 2; other < first; other++) {
        action.accept(new int[] {-other, -(first + (other - 2) % holes)});
      }
    }
  }

  static List<Thread> solverThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("tutti-"))
        .toList();
  }
}
