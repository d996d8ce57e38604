package org.tutti.sat4j;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.ConstrGroup;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.SolverBuilder;

/**
 * Tutti behind Sat4j's interface. Replace {@code SolverFactory.newDefault()} by {@code new
 * TuttiSolver()}. It holds no thread between calls, so like Sat4j's solvers it needs no closing.
 *
 * <p>{@code addConstr} and {@code getOriginInModel} throw an {@link UnsupportedOperationException}.
 * It cannot be serialised.
 */
@SuppressWarnings({"serial", "exports"}) // Sat4j demands Serializable; users need no annotations.
public final class TuttiSolver extends Periphery implements ISolver, AutoCloseable {
  private final Timeout timeout = new Timeout();
  private volatile Workspace workspace;
  private boolean hadAssumptions;

  /** Makes a solver with Tutti's default settings, but whose models lean to false as Sat4j's do. */
  public TuttiSolver() {
    this(Workspace.defaultSettings());
  }

  /** Makes a solver with a copy of these settings, whose limits Sat4j's timeout replaces. */
  public TuttiSolver(SolverBuilder builder) {
    workspace = new Workspace(builder.copy());
  }

  @Override
  public void reset() {
    workspace = workspace.next();
    timeout.expire();
  }

  /** Frees the memory without waiting for the garbage collector, and closes a proof. */
  @Override
  public void close() {
    workspace.close();
  }

  // Variables

  @Override
  @Deprecated
  public int newVar() {
    return workspace.vocabulary.reserve();
  }

  @Override
  public int newVar(int count) {
    workspace.vocabulary.declare(count);
    return count;
  }

  @Override
  public int nextFreeVarId(boolean reserve) {
    return reserve ? workspace.vocabulary.reserve() : realNumberOfVariables() + 1;
  }

  @Override
  public void registerLiteral(int literal) {
    workspace.vocabulary.mention(literal);
  }

  @Override
  public int nVars() {
    return workspace.vocabulary.visible();
  }

  @Override
  public int realNumberOfVariables() {
    return workspace.vocabulary.highest();
  }

  // Constraints

  @Override
  public IConstr addClause(IVecInt clause) throws ContradictionException {
    return addAtLeast(clause, 1);
  }

  @Override
  public void addAllClauses(IVec<IVecInt> clauses) throws ContradictionException {
    for (int index = 0; index < clauses.size(); index++) {
      addClause(clauses.get(index));
    }
  }

  @Override
  public IConstr addAtMost(IVecInt counted, int degree) throws ContradictionException {
    return workspace.add(Demand.atMost(mention(counted), degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt counted, int degree) throws ContradictionException {
    return workspace.add(Demand.atLeast(mention(counted), degree));
  }

  @Override
  public IConstr addExactly(IVecInt counted, int degree) throws ContradictionException {
    int[] literals = mention(counted);
    return addBoth(Demand.atMost(literals, degree), Demand.atLeast(literals, degree));
  }

  @Override
  public IConstr addParity(IVecInt literals, boolean even) {
    return workspace.addEvenIfImpossible(Demand.parity(mention(literals), even));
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

  /** Removes a constraint or a group, and returns whether this solver held all of it. */
  @Override
  public boolean removeConstr(@Nullable IConstr constraint) {
    if (constraint == null) {
      throw new IllegalArgumentException("the constraint to remove is null");
    }
    if (constraint instanceof ConstrGroup group) {
      boolean held = true;
      for (int index = group.size() - 1; index >= 0; index--) {
        held &= group.getConstr(index) == null || removeConstr(group.getConstr(index));
      }
      return held;
    }
    return constraint instanceof Demand demand && workspace.remove(demand);
  }

  /** Really removes it: some of Sat4j's tools pass a constraint that nothing subsumes. */
  @Override
  public boolean removeSubsumedConstr(IConstr constraint) {
    return removeConstr(constraint);
  }

  @Override
  public int nConstraints() {
    return workspace.constraints();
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
    SearchListener<ISolverService> listener = listener();
    workspace.forgetAnswer();
    timeout.begin(globalTimeout, listener == null && !workspace.hasFreshBound());
    int[] literals = mention(assumptions);
    hadAssumptions = literals.length > 0;
    if (listener == null) {
      return workspace.search(literals, timeout);
    }
    new ListenedCall(this, workspace).run(listener, literals, timeout);
    return workspace.hasModel();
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
    return workspace.model().visibleLiterals();
  }

  @Override
  public boolean model(int variable) {
    requireKnown(variable);
    return workspace.model().holds(variable);
  }

  @Override
  public int[] modelWithInternalVariables() {
    return workspace.model().allLiterals();
  }

  @Override
  public int[] primeImplicant() {
    return workspace.computeImplicant();
  }

  @Override
  public boolean primeImplicant(int literal) {
    requireKnown(Math.abs(literal));
    return workspace.implicantHas(literal);
  }

  /** Returns the failed assumptions, or as Sat4j does null if the call had none or has a model. */
  @Override
  public @Nullable IVecInt unsatExplanation() {
    int[] core = hadAssumptions ? workspace.core(timeout) : null;
    return core == null ? null : new VecInt(core.clone());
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
    timeout.expire();
  }

  // Reports

  @Override
  public Map<String, Number> getStat() {
    return new LinkedHashMap<>(workspace.counters());
  }

  Workspace workspace() {
    return workspace;
  }

  /** Adds the two halves of an equation, or neither. */
  IConstr addBoth(Demand first, Demand second) throws ContradictionException {
    ConstrGroup group = new ConstrGroup();
    group.add(workspace.add(first));
    try {
      group.add(workspace.add(second));
    } catch (ContradictionException impossible) {
      workspace.remove(first);
      throw impossible;
    }
    return group;
  }

  private int[] mention(IVecInt literals) {
    return workspace.vocabulary.mention(literals);
  }

  private void requireKnown(int variable) {
    int highest = realNumberOfVariables();
    if (variable < 1 || variable > highest) {
      throw new IllegalArgumentException(variable + " is not a variable from 1 to " + highest);
    }
  }
}
