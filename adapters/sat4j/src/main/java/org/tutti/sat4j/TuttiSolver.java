package org.tutti.sat4j;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Result;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.api.Status;

/**
 * Tutti behind Sat4j's interface. Replace {@code SolverFactory.newDefault()} by {@code new
 * TuttiSolver()}. It holds no thread between calls, so like Sat4j's solvers it needs no closing.
 *
 * <p>These throw an {@link UnsupportedOperationException}: {@code removeConstr}, {@code addParity},
 * {@code addConstr}, {@code primeImplicant}, {@code getOriginInModel}, and the methods for search
 * listeners and for providers and consumers of unit clauses. It cannot be serialised.
 */
@SuppressWarnings({"serial", "exports"}) // Sat4j demands Serializable; users need no annotations.
public final class TuttiSolver extends Periphery implements ISolver, AutoCloseable {
  private final SolverBuilder builder;
  private final Timeout timeout = new Timeout();

  /** As in Sat4j, a model lists only the variables that have been mentioned. */
  private final BitSet mentioned = new BitSet();

  private volatile Solver solver;
  private int declared;
  private int highest;
  private int constraints;
  private @Nullable Result result;
  private int variablesInResult;

  /** Makes a solver with Tutti's default settings. */
  public TuttiSolver() {
    this(Solver.builder());
  }

  /** Makes a solver with these settings, except that Sat4j's timeout replaces their limits. */
  public TuttiSolver(SolverBuilder builder) {
    this.builder = builder;
    solver = builder.build();
  }

  @Override
  public void reset() {
    solver.close();
    solver = builder.build();
    mentioned.clear();
    declared = 0;
    highest = 0;
    constraints = 0;
    result = null;
    timeout.end();
  }

  /** Frees the memory without waiting for the garbage collector, and closes a proof. */
  @Override
  public void close() {
    solver.close();
  }

  // Variables

  @Override
  @Deprecated
  public int newVar() {
    return ++highest;
  }

  @Override
  public int newVar(int count) {
    declared = count;
    highest = Math.max(highest, count);
    return count;
  }

  @Override
  public int nextFreeVarId(boolean reserve) {
    int next = highest + 1;
    if (reserve) {
      registerLiteral(next);
    }
    return next;
  }

  @Override
  public void registerLiteral(int literal) {
    mentioned.set(Math.abs(literal));
    highest = Math.max(highest, Math.abs(literal));
  }

  @Override
  public int nVars() {
    return declared == 0 ? highest : declared;
  }

  @Override
  public int realNumberOfVariables() {
    return highest;
  }

  // Constraints

  @Override
  public IConstr addClause(IVecInt clause) throws ContradictionException {
    int[] literals = copy(clause);
    solver.addClause(literals);
    return added(literals, "0", literals.length > 0);
  }

  @Override
  public void addAllClauses(IVec<IVecInt> clauses) throws ContradictionException {
    for (int index = 0; index < clauses.size(); index++) {
      addClause(clauses.get(index));
    }
  }

  @Override
  public IConstr addAtMost(IVecInt counted, int degree) throws ContradictionException {
    int[] literals = copy(counted);
    solver.addAtMost(degree, literals);
    return added(literals, "<= " + degree, degree >= 0);
  }

  @Override
  public IConstr addAtLeast(IVecInt counted, int degree) throws ContradictionException {
    int[] literals = copy(counted);
    solver.addAtLeast(degree, literals);
    return added(literals, ">= " + degree, degree <= literals.length);
  }

  @Override
  public IConstr addExactly(IVecInt counted, int degree) throws ContradictionException {
    int[] literals = copy(counted);
    solver.addExactly(degree, literals);
    return added(literals, "= " + degree, degree >= 0 && degree <= literals.length);
  }

  @Override
  public IConstr addBlockingClause(IVecInt clause) throws ContradictionException {
    return addClause(clause);
  }

  @Override
  public IVecInt createBlockingClauseForCurrentModel() {
    return new VecInt(Arrays.stream(model()).map(literal -> -literal).toArray());
  }

  @Override
  public IConstr discardCurrentModel() throws ContradictionException {
    return addClause(createBlockingClauseForCurrentModel());
  }

  /** Keeps the constraint, which changes nothing since another subsumes it. */
  @Override
  public boolean removeSubsumedConstr(IConstr constraint) {
    constraints--;
    return true;
  }

  @Override
  public int nConstraints() {
    return constraints;
  }

  // Solving

  @Override
  public boolean isSatisfiable() throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, false);
  }

  @Override
  public boolean isSatisfiable(boolean globalTimeout) throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, globalTimeout);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions, false);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions, boolean globalTimeout) throws TimeoutException {
    result = null;
    if (!timeout.applyTo(solver, globalTimeout)) {
      throw new TimeoutException("no answer: the timeout has expired");
    }
    int[] literals = copy(assumptions);
    Result found = solver.solve(literals);
    mention(literals);
    if (found.status() == Status.UNKNOWN) {
      timeout.end();
      throw new TimeoutException("no answer: " + found.stopReason());
    }
    result = found;
    variablesInResult = solver.variableCount();
    return found.isSatisfiable();
  }

  @Override
  public int @Nullable [] findModel() throws TimeoutException {
    return findModel(VecInt.EMPTY);
  }

  @Override
  public int @Nullable [] findModel(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions) ? model() : null;
  }

  @Override
  public int[] model() {
    return modelUpTo(nVars());
  }

  @Override
  public boolean model(int variable) {
    if (variable < 1 || variable > highest) {
      throw new IllegalArgumentException(variable + " is not a variable from 1 to " + highest);
    }
    return isTrue(satisfied(), variable);
  }

  @Override
  public int[] modelWithInternalVariables() {
    return modelUpTo(highest);
  }

  /** Returns the failed assumptions, or as Sat4j does null if none has a part in the answer. */
  @Override
  public @Nullable IVecInt unsatExplanation() {
    if (result == null || result.isSatisfiable() || result.core().length == 0) {
      return null;
    }
    return new VecInt(result.core());
  }

  // Timeouts

  @Override
  public void setTimeout(int seconds) {
    timeout.setMilliseconds(1000L * seconds);
  }

  @Override
  public void setTimeoutMs(long milliseconds) {
    timeout.setMilliseconds(milliseconds);
  }

  @Override
  public void setTimeoutOnConflicts(int conflicts) {
    timeout.setConflicts(conflicts);
  }

  @Override
  public int getTimeout() {
    return timeout.secondsOrConflicts();
  }

  @Override
  public long getTimeoutMs() {
    return timeout.milliseconds();
  }

  @Override
  public void expireTimeout() {
    timeout.end();
    solver.stop();
  }

  // Reports

  @Override
  public Map<String, Number> getStat() {
    return new LinkedHashMap<>(solver.statistics().counters());
  }

  private IConstr added(int[] literals, String ending, boolean possible)
      throws ContradictionException {
    mention(literals);
    constraints++;
    Constraint constraint = new Constraint(literals, ending);
    if (!possible) {
      throw new ContradictionException("no assignment meets the constraint " + constraint);
    }
    return constraint;
  }

  private void mention(int[] literals) {
    for (int literal : literals) {
      registerLiteral(literal);
    }
  }

  private int[] modelUpTo(int last) {
    Result found = satisfied();
    int[] literals = new int[mentioned.get(0, last + 1).cardinality()];
    int variable = 0;
    for (int index = 0; index < literals.length; index++) {
      variable = mentioned.nextSetBit(variable + 1);
      literals[index] = isTrue(found, variable) ? variable : -variable;
    }
    return literals;
  }

  private boolean isTrue(Result found, int variable) {
    return variable <= variablesInResult && found.model().holds(variable);
  }

  private Result satisfied() {
    if (result == null || !result.isSatisfiable()) {
      throw new UnsupportedOperationException("there is no model: isSatisfiable must find one");
    }
    return result;
  }

  /** A vector's own array may be longer than the vector. */
  private static int[] copy(IVecInt vector) {
    int[] literals = new int[vector.size()];
    Arrays.setAll(literals, vector::get);
    return literals;
  }
}
