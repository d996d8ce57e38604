package org.tutti.sat4j;

import org.sat4j.core.VecInt;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.Lbool;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.TimeoutException;

/**
 * A call with a search listener, which hears of the start, each model and the end. If it answers a
 * model with a constraint, the search goes on: that is how Sat4j's listeners enumerate.
 */
final class ListenedCall implements ISolverService {
  private final ISolver solver;
  private final Workspace workspace;
  private boolean objected;

  ListenedCall(ISolver solver, Workspace workspace) {
    this.solver = solver;
    this.workspace = workspace;
  }

  void run(SearchListener<ISolverService> listener, int[] assumptions, Timeout timeout)
      throws TimeoutException {
    listener.init(this);
    listener.start();
    Lbool status = Lbool.UNDEFINED;
    try {
      boolean found;
      do {
        objected = false;
        found = workspace.search(assumptions, timeout);
        if (found) {
          listener.solutionFound(solver.modelWithInternalVariables(), solver);
        }
      } while (objected);
      status = found ? Lbool.TRUE : Lbool.FALSE;
    } finally {
      listener.end(status);
    }
  }

  @Override
  public void stop() {
    solver.expireTimeout();
  }

  @Override
  public void backtrack(int[] reason) {
    addClauseOnTheFly(reason);
  }

  @Override
  public IConstr addClauseOnTheFly(int[] literals) {
    return object(Demand.atLeast(workspace.vocabulary.mention(new VecInt(literals)), 1));
  }

  @Override
  public IConstr addAtMostOnTheFly(int[] literals, int degree) {
    return object(Demand.atMost(workspace.vocabulary.mention(new VecInt(literals)), degree));
  }

  @Override
  public IVecInt createBlockingClauseForCurrentModel() {
    return solver.createBlockingClauseForCurrentModel();
  }

  @Override
  public Lbool truthValue(int literal) {
    if (!workspace.hasModel()) {
      return Lbool.UNDEFINED;
    }
    return workspace.model().holds(literal) ? Lbool.TRUE : Lbool.FALSE;
  }

  @Override
  public int nVars() {
    return solver.nVars();
  }

  @Override
  public boolean removeSubsumedConstr(IConstr constraint) {
    return solver.removeSubsumedConstr(constraint);
  }

  @Override
  public String getLogPrefix() {
    return solver.getLogPrefix();
  }

  @Override
  public IVec<IConstr> getLearnedConstraints() {
    throw insideTheSearch();
  }

  @Override
  public int currentDecisionLevel() {
    throw insideTheSearch();
  }

  @Override
  public int[] getLiteralsPropagatedAt(int decisionLevel) {
    throw insideTheSearch();
  }

  @Override
  public void suggestNextLiteralToBranchOn(int literal) {
    throw insideTheSearch();
  }

  @Override
  public double[] getVariableHeuristics() {
    throw insideTheSearch();
  }

  private IConstr object(Demand demand) {
    objected = true;
    return workspace.addEvenIfImpossible(demand);
  }

  private static UnsupportedOperationException insideTheSearch() {
    return new UnsupportedOperationException("Tutti cannot open its search to a listener");
  }
}
