package org.tutti.sat4j;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.Vec;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;
import org.sat4j.tools.SolverDecorator;
import org.tutti.api.SolverBuilder;

/**
 * Tutti behind Sat4j's pseudo-Boolean interface. Replace {@code
 * org.sat4j.pb.SolverFactory.newDefault()} by {@code new TuttiPBSolver()}. Of the adapter's
 * classes, only this one needs Sat4j's pb jar.
 *
 * <p>A constraint's weights and degree must add up to a {@code long} without their signs. If they
 * do not, a method may throw an {@link IllegalArgumentException}, and then adds nothing.
 */
@SuppressWarnings("exports") // Users need no annotations.
public final class TuttiPBSolver extends SolverDecorator<TuttiSolver>
    implements IPBSolver, AutoCloseable {
  private static final long serialVersionUID = 1L;

  private @Nullable ObjectiveFunction objective;

  /** Makes a solver with the settings of {@link TuttiSolver#TuttiSolver()}. */
  public TuttiPBSolver() {
    super(new TuttiSolver());
  }

  /** Makes a solver with a copy of these settings, whose limits Sat4j's timeout replaces. */
  public TuttiPBSolver(SolverBuilder builder) {
    super(new TuttiSolver(builder));
  }

  /** Frees the memory without waiting for the garbage collector. */
  @Override
  public void close() {
    decorated().close();
  }

  @Override
  public IConstr addPseudoBoolean(
      IVecInt literals, IVec<BigInteger> weights, boolean atLeast, BigInteger degree)
      throws ContradictionException {
    Demand demand = demand(literals, weights, atLeast, degree);
    Workspace workspace = decorated().workspace();
    return !atLeast && isObjective(literals)
        ? workspace.addObjectiveBound(demand)
        : workspace.add(demand);
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addAtMost(literals, widened(weights), BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return addPseudoBoolean(literals, weights, false, degree);
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addAtLeast(literals, widened(weights), BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return addPseudoBoolean(literals, weights, true, degree);
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVecInt weights, int sum)
      throws ContradictionException {
    return addExactly(literals, widened(weights), BigInteger.valueOf(sum));
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVec<BigInteger> weights, BigInteger sum)
      throws ContradictionException {
    return decorated()
        .addBoth(demand(literals, weights, false, sum), demand(literals, weights, true, sum));
  }

  /** Keeps the objective for Sat4j's optimisers. On its own it changes no answer. */
  @Override
  public void setObjectiveFunction(@Nullable ObjectiveFunction objective) {
    if (objective != null) {
      decorated().workspace().vocabulary.mention(objective.getVars());
    }
    this.objective = objective;
  }

  @Override
  public @Nullable ObjectiveFunction getObjectiveFunction() {
    return objective;
  }

  private boolean isObjective(IVecInt literals) {
    return objective != null
        && objective.getVars().size() == literals.size()
        && Arrays.equals(
            Vocabulary.literalsOf(literals), Vocabulary.literalsOf(objective.getVars()));
  }

  private Demand demand(
      IVecInt literals, IVec<BigInteger> weights, boolean atLeast, BigInteger degree) {
    if (weights.size() != literals.size()) {
      throw new IllegalArgumentException(
          weights.size() + " weights for " + literals.size() + " literals: each needs one");
    }
    BigInteger sign = BigInteger.valueOf(atLeast ? 1 : -1);
    try {
      long[] signed = new long[weights.size()];
      Arrays.setAll(signed, index -> weights.get(index).multiply(sign).longValueExact());
      int[] mentioned = decorated().workspace().vocabulary.mention(literals);
      return Demand.atLeast(mentioned, signed, degree.multiply(sign).longValueExact());
    } catch (ArithmeticException overflow) {
      throw new IllegalArgumentException(
          "the weights and the degree add up to more than " + Long.MAX_VALUE, overflow);
    }
  }

  private static IVec<BigInteger> widened(IVecInt weights) {
    IVec<BigInteger> wide = new Vec<>(weights.size());
    for (int index = 0; index < weights.size(); index++) {
      wide.push(BigInteger.valueOf(weights.get(index)));
    }
    return wide;
  }
}
