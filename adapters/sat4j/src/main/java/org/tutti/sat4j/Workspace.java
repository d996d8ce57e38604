package org.tutti.sat4j;

import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Model;
import org.tutti.api.Result;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.api.Status;

/** All that a reset forgets: the variables, the constraints, the search and its last answer. */
final class Workspace {

  final Vocabulary vocabulary = new Vocabulary();
  private final DemandRegister register = new DemandRegister();
  private final SolverBuilder settings;
  private final Backend backend;
  private final BoundSearch boundSearch = new BoundSearch();

  /** The newest constraint, if it bounds the objective and no search has met it yet. */
  private @Nullable Demand freshBound;

  private @Nullable FoundModel model;
  private int @Nullable [] core;
  private @Nullable BitSet implicant;

  /**
   * The bound that the last call could not meet, while its core is still all the assumptions. The
   * optimiser gives no core, and Sat4j's optimisers ask for none, so it is sought only on demand.
   */
  private @Nullable Demand unexplainedBound;

  Workspace(SolverBuilder settings) {
    this.settings = settings;
    backend = new Backend(settings, register);
  }

  /** Sat4j's models lean to false, which configurators and package resolvers count on. */
  static SolverBuilder defaultSettings() {
    return Solver.builder().option("initial-phase", "false").option("lucky", "false");
  }

  /** Closes this one, and returns an empty one with the same settings. */
  Workspace next() {
    close();
    return new Workspace(settings);
  }

  Demand add(Demand demand) throws ContradictionException {
    register.requirePossible(demand);
    return addEvenIfImpossible(demand);
  }

  Demand addEvenIfImpossible(Demand demand) {
    register.add(demand);
    freshBound = null;
    return demand;
  }

  Demand addObjectiveBound(Demand bound) throws ContradictionException {
    freshBound = add(bound);
    return bound;
  }

  boolean remove(Demand demand) {
    if (!register.remove(demand)) {
      return false;
    }
    if (backend.remove(demand)) {
      boundSearch.forget();
      unexplainedBound = null;
    }
    return true;
  }

  int constraints() {
    return register.size();
  }

  boolean hasFreshBound() {
    return freshBound != null;
  }

  void forgetAnswer() {
    model = null;
    core = null;
    unexplainedBound = null;
    implicant = null;
  }

  /** Returns whether there is a model. If not, the last one that was found stays. */
  boolean search(int[] assumptions, Timeout timeout) throws TimeoutException {
    Demand bound = freshBound;
    freshBound = null;
    if (bound != null && bound.holder != null) {
      Solver solver = backend.upTo(bound.serial);
      Model found = boundSearch.meet(bound, solver, assumptions, timeout);
      unexplainedBound = found == null ? bound : null;
      return found == null ? fail(assumptions) : succeed(found, solver);
    }
    Solver solver = backend.upTo(register.nextSerial());
    Result result = timeout.spend(solver, Timeout.NO_CAP, () -> solver.solve(assumptions));
    if (result.status() == Status.UNKNOWN) {
      throw timeout.failure(result.stopReason());
    }
    return result.isSatisfiable() ? succeed(result.model(), solver) : fail(result.core());
  }

  boolean hasModel() {
    return model != null;
  }

  FoundModel model() {
    if (model == null) {
      throw new UnsupportedOperationException("there is no model: isSatisfiable must find one");
    }
    return model;
  }

  int @Nullable [] core(Timeout timeout) {
    Demand bound = unexplainedBound;
    int[] assumptions = core;
    unexplainedBound = null;
    if (bound != null && assumptions != null) {
      timeout.resume();
      try {
        Result result = backend.solveUpToAndWith(bound, assumptions, timeout);
        core = result.status() == Status.UNSATISFIABLE ? result.core() : assumptions;
      } catch (TimeoutException spent) {
        // All the assumptions are a core too.
      }
    }
    return core;
  }

  int[] computeImplicant() {
    implicant = model().primeImplicant(register.between(0, model().serialsEnd()));
    return model().literalsOf(implicant);
  }

  boolean implicantHas(int literal) {
    if (implicant == null) {
      throw new UnsupportedOperationException("there is no implicant: call primeImplicant() first");
    }
    return implicant.get(Math.abs(literal)) && model().holds(literal);
  }

  Map<String, Long> counters() {
    return backend.counters();
  }

  void close() {
    backend.close();
  }

  private boolean succeed(Model found, Solver solver) {
    model =
        new FoundModel(
            found,
            solver.variableCount(),
            vocabulary.mentioned(),
            vocabulary.visible(),
            register.nextSerial());
    return true;
  }

  private boolean fail(int[] failedAssumptions) {
    core = failedAssumptions;
    return false;
  }
}
