package org.tutti.sat4j;

import java.io.PrintStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.AssignmentOrigin;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.UnitClauseConsumer;
import org.sat4j.specs.UnitClauseProvider;

/** The part of Sat4j's interface that never reaches the solver: reports, advice and refusals. */
@SuppressWarnings("serial") // Sat4j demands Serializable.
abstract class Periphery implements ISolver {
  private static final class DeafListener extends SearchListenerAdapter<ISolverService> {}

  private @Nullable SearchListener<ISolverService> listener;
  private boolean verbose;
  private boolean simplificationAllowed = true;
  private boolean keptHot = true;
  private String logPrefix = "c ";

  // Reports

  @Override
  @Deprecated
  public void printStat(PrintStream out, String prefix) {
    out.print(statistics(prefix));
  }

  @Override
  @Deprecated
  public void printStat(PrintWriter out, String prefix) {
    out.print(statistics(prefix));
    out.flush();
  }

  @Override
  public void printStat(PrintWriter out) {
    printStat(out, logPrefix);
  }

  @Override
  @Deprecated
  public void printInfos(PrintWriter out, String prefix) {
    out.println(prefix + size());
  }

  @Override
  public void printInfos(PrintWriter out) {
    printInfos(out, logPrefix);
  }

  @Override
  public String toString(String prefix) {
    return prefix + "Tutti";
  }

  @Override
  public String toString() {
    return toString("");
  }

  @Override
  public ISolver getSolvingEngine() {
    return this;
  }

  // Advice that changes no answer, and that Tutti does not take

  @Override
  public void setExpectedNumberOfClauses(int count) {}

  @Override
  public void clearLearntClauses() {}

  @Override
  public void setDBSimplificationAllowed(boolean allowed) {
    simplificationAllowed = allowed;
  }

  @Override
  public boolean isDBSimplificationAllowed() {
    return simplificationAllowed;
  }

  @Override
  public void setKeepSolverHot(boolean hot) {
    keptHot = hot;
  }

  @Override
  public boolean isSolverKeptHot() {
    return keptHot;
  }

  @Override
  public void setVerbose(boolean verbose) {
    this.verbose = verbose;
  }

  @Override
  public boolean isVerbose() {
    return verbose;
  }

  @Override
  public void setLogPrefix(String prefix) {
    logPrefix = prefix;
  }

  @Override
  public String getLogPrefix() {
    return logPrefix;
  }

  /** Units from other solvers would only speed the search up. */
  @Override
  public void setUnitClauseProvider(UnitClauseProvider provider) {}

  @Override
  public void setUnitClauseConsumer(UnitClauseConsumer consumer) {}

  // The listener

  @Override
  @SuppressWarnings("unchecked") // As in Sat4j, a listener that wants more fails in its init.
  public <S extends ISolverService> void setSearchListener(SearchListener<S> listener) {
    this.listener = (SearchListener<ISolverService>) listener;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <S extends ISolverService> SearchListener<S> getSearchListener() {
    return (SearchListener<S>) (listener == null ? new DeafListener() : listener);
  }

  @Nullable SearchListener<ISolverService> listener() {
    return listener;
  }

  // What Tutti cannot do

  @Override
  public IConstr addConstr(Constr constraint) {
    throw unsupported("run Sat4j's own constraint objects");
  }

  @Override
  public AssignmentOrigin getOriginInModel(int literal) {
    throw unsupported("tell how a literal of a model was assigned");
  }

  private String size() {
    return nVars() + " variables, " + nConstraints() + " constraints";
  }

  private String statistics(String prefix) {
    StringBuilder text = new StringBuilder();
    getStat().forEach((name, count) -> text.append(prefix + name + "\t: " + count + "\n"));
    return text.toString();
  }

  private static UnsupportedOperationException unsupported(String what) {
    return new UnsupportedOperationException("Tutti cannot " + what);
  }
}
