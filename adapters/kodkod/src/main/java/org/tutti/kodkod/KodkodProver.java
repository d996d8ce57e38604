package org.tutti.kodkod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kodkod.engine.satlab.ReductionStrategy;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.engine.satlab.SATProver;
import kodkod.util.ints.IntBitSet;
import kodkod.util.ints.IntSet;
import kodkod.util.ints.IntTreeSet;
import org.jspecify.annotations.Nullable;
import org.tutti.api.Result;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.api.Status;
import org.tutti.api.StopReason;

/**
 * Finds cores by assumptions, in two steps. Kodkod states each top-level formula as a unit clause,
 * so assuming the units tells which formulas clash. A second search, with a switch on each gate,
 * tells which of their parts do.
 */
final class KodkodProver implements SATProver {
  // The second search only sharpens a core that is already right, so it may give up.
  private static final int REFINING_EFFORT = 4;
  private static final int LEAST_REFINING_CONFLICTS = 20_000;

  private final SolverBuilder settings;
  private KodkodSolver solver;
  private List<int[]> axioms = new ArrayList<>();
  private int @Nullable [] failedUnits;
  private @Nullable ResolutionTrace trace;

  KodkodProver(SolverBuilder settings) {
    this.settings = settings;
    solver = new KodkodSolver(settings.build());
  }

  @Override
  public int numberOfVariables() {
    return solver.numberOfVariables();
  }

  @Override
  public int numberOfClauses() {
    return axioms.size();
  }

  @Override
  public void addVariables(int count) {
    solver.addVariables(count);
  }

  @Override
  public boolean addClause(int[] literals) {
    if (literals.length != 1) {
      solver.addClause(literals);
    }
    axioms.add(literals.clone());
    trace = null;
    return true;
  }

  @Override
  public boolean solve() {
    failedUnits = null;
    trace = null;
    int[] units =
        axioms.stream().filter(axiom -> axiom.length == 1).mapToInt(unit -> unit[0]).toArray();
    Result result = solver.solveAssuming(units);
    if (!result.isSatisfiable()) {
      failedUnits = Arrays.stream(result.core()).sorted().toArray();
    }
    return result.isSatisfiable();
  }

  @Override
  public boolean valueOf(int variable) {
    return solver.valueOf(variable);
  }

  @Override
  public ResolutionTrace proof() {
    if (trace == null) {
      trace = new CoreTrace(axioms, refine(coarseCore()));
    }
    return trace;
  }

  @Override
  public void reduce(ReductionStrategy strategy) {
    for (IntSet next = strategy.next(proof()); !next.isEmpty(); next = strategy.next(proof())) {
      KodkodProver smaller = new KodkodProver(settings);
      try {
        smaller.addVariables(numberOfVariables());
        indices(next)
            .filter(index -> index < axioms.size())
            .mapToObj(axioms::get)
            .forEach(smaller::addClause);
        if (!smaller.solve()) {
          takeOver(smaller);
        }
      } finally {
        smaller.free();
      }
    }
  }

  @Override
  public void free() {
    solver.free();
  }

  /** Leaves the other with this one's solver, to be freed. */
  private void takeOver(KodkodProver other) {
    KodkodSolver former = solver;
    solver = other.solver;
    other.solver = former;
    axioms = other.axioms;
    failedUnits = other.failedUnits;
    trace = null;
  }

  /** Returns all axioms but the units that have no part in the answer. */
  private IntSet coarseCore() {
    if (failedUnits == null) {
      throw new IllegalStateException("there is no proof: the last solve must have found no model");
    }
    IntSet core = new IntBitSet(axioms.size());
    for (int index = 0; index < axioms.size(); index++) {
      int[] axiom = axioms.get(index);
      if (axiom.length != 1 || Arrays.binarySearch(failedUnits, axiom[0]) >= 0) {
        core.add(index);
      }
    }
    return core;
  }

  private IntSet refine(IntSet core) {
    try (Solver refiner = settings.build()) {
      IntSet switches = new IntTreeSet();
      for (int index : core.toArray()) {
        int[] axiom = axioms.get(index);
        int[] guarded = Arrays.copyOf(axiom, axiom.length + 1);
        guarded[axiom.length] = -switchOf(axiom);
        refiner.addClause(guarded);
        switches.add(switchOf(axiom));
      }
      refiner.setConflictLimit(LEAST_REFINING_CONFLICTS + REFINING_EFFORT * solver.conflicts());
      Result result = refiner.solve(switches.toArray());
      if (result.status() == Status.UNKNOWN && result.stopReason() == StopReason.CONFLICT_LIMIT) {
        return core;
      }
      int[] needed = Arrays.stream(Aborts.unlessAnswered(result).core()).sorted().toArray();
      IntSet refined = new IntBitSet(axioms.size());
      indices(core)
          .filter(index -> Arrays.binarySearch(needed, switchOf(axioms.get(index))) >= 0)
          .forEach(refined::add);
      return refined;
    }
  }

  /** Kodkod numbers a gate after its inputs, so the highest variable names a clause's gate. */
  private int switchOf(int[] axiom) {
    return numberOfVariables() + 1 + CoreTrace.highestVariable(axiom);
  }

  private static IntStream indices(IntSet set) {
    return Arrays.stream(set.toArray());
  }
}
