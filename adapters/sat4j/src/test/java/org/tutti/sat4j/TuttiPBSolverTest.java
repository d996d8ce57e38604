package org.tutti.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Solver;

/** Holds random programs to brute force. An assignment is an int with a bit for each variable. */
class TuttiPBSolverTest {
  private static final int VARIABLES = 6;

  private record Held(IConstr handle, IntPredicate meaning) {}

  private final Random random = new Random(1);
  private final List<Held> held = new ArrayList<>();
  private final IPBSolver solver = new TuttiPBSolver();

  @Test
  void addingRemovingSolvingAndOptimisingAgreeWithBruteForce() throws TimeoutException {
    int satisfiable = 0;
    for (int step = 0; step < 3000; step++) {
      if (step % 100 == 0) {
        solver.reset();
        solver.newVar(VARIABLES);
        IntStream.rangeClosed(1, VARIABLES).forEach(solver::registerLiteral);
        held.clear();
      }
      if (held.size() > random.nextInt(8)) {
        IConstr handle = held.remove(random.nextInt(held.size())).handle();
        assertThat(solver.removeConstr(handle)).isTrue();
        assertThat(solver.removeConstr(handle)).isFalse();
      } else {
        add();
      }
      satisfiable += step % 3 == 0 && solve() ? 1 : 0;
      if (step % 20 == 0) {
        optimise();
      }
    }
    assertThat(satisfiable).isBetween(200, 900);
  }

  @Test
  void servesSat4jsMaxSatDecorator() throws Exception {
    WeightedMaxSatDecorator maxSat = new WeightedMaxSatDecorator(solver);
    maxSat.newVar(3);
    maxSat.addHardClause(new VecInt(new int[] {1, 2, 3}));
    maxSat.addSoftClause(5, new VecInt(new int[] {-1}));
    maxSat.addSoftClause(3, new VecInt(new int[] {-2}));
    maxSat.addSoftClause(4, new VecInt(new int[] {-3}));
    maxSat.addSoftClause(2, new VecInt(new int[] {1, -2}));
    OptToPBSATAdapter optimiser = new OptToPBSATAdapter(new PseudoOptDecorator(maxSat));

    assertThat(optimiser.findModel()).containsExactly(-1, -2, 3);
    assertThat(optimiser.isOptimal()).isTrue();
    assertThat(optimiser.getCurrentObjectiveValue()).isEqualTo(BigInteger.valueOf(4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoundOnTheObjectiveBlamesOnlyTheAssumptionsThatClash(boolean removed) throws Exception {
    solver.addClause(new VecInt(new int[] {1, 2, 3, 4}));
    solver.addClause(new VecInt(new int[] {5, 6}));
    IConstr budget = boundTheObjective(solver, 5, 1, 2, 3, 4);

    assertThat(solver.isSatisfiable(new VecInt(new int[] {5, 6, 3, 4}))).isFalse();
    if (removed) {
      solver.removeConstr(budget);
    }

    assertThat(Vocabulary.literalsOf(solver.unsatExplanation())).containsOnly(3, 4);
    assertThat(solver.isSatisfiable(new VecInt(new int[] {3, 4}))).isEqualTo(removed);
  }

  @Test
  void aBetterModelIsReportedWhileTheOptimumIsOutOfReach() throws Exception {
    IPBSolver hard = withUnprovableOptimum(1);

    assertThat(hard.findModel()).contains(HardClauses.EXCUSE, -HardClauses.SPARE);
    assertThat(conflicts(hard)).isGreaterThanOrEqualTo(BoundSearch.FIRST_SLICE_CONFLICTS);
  }

  @Test
  void slicesGoOnUntilTheTimeoutIsSpent() throws Exception {
    IPBSolver hard = withUnprovableOptimum(0);
    int limit = (int) BoundSearch.FIRST_SLICE_CONFLICTS + 2000;
    hard.setTimeoutOnConflicts(limit);

    assertThatExceptionOfType(TimeoutException.class).isThrownBy(hard::isSatisfiable);
    assertThat(conflicts(hard)).isBetween((long) limit, 2L * limit);
  }

  @ParameterizedTest
  @CsvSource({"20, TIME_LIMIT", "0, CONFLICT_LIMIT"})
  void aTimeoutInTimeEndsTheSlices(long milliseconds, String reason) throws Exception {
    IPBSolver hard = withUnprovableOptimum(0);
    hard.setTimeoutMs(milliseconds);

    assertThatExceptionOfType(TimeoutException.class)
        .isThrownBy(hard::isSatisfiable)
        .withMessageContaining(reason);
  }

  @Test
  void refusesWeightsThatOverflow() {
    IVec<BigInteger> weights = new Vec<>(2, BigInteger.ONE.shiftLeft(62));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.addAtLeast(new VecInt(new int[] {1, 2}), weights, BigInteger.TEN))
        .withMessageContaining("add up to more than");
    assertThat(solver.nConstraints()).isZero();
  }

  /** The optimum is 1, but no search in a test shows that 0 cannot be had. */
  private static IPBSolver withUnprovableOptimum(int bound) throws ContradictionException {
    IPBSolver hard = new TuttiPBSolver(Solver.builder().threads(1));
    for (int[] clause : HardClauses.endless()) {
      hard.addClause(new VecInt(clause).push(HardClauses.EXCUSE));
    }
    boundTheObjective(hard, bound, HardClauses.EXCUSE, HardClauses.SPARE);
    return hard;
  }

  /** The variables cost 1, 2, 3 and so on. */
  private static IConstr boundTheObjective(IPBSolver solver, int bound, int... variables)
      throws ContradictionException {
    IVec<BigInteger> weights = new Vec<>();
    IntStream.rangeClosed(1, variables.length).mapToObj(BigInteger::valueOf).forEach(weights::push);
    solver.setObjectiveFunction(new ObjectiveFunction(new VecInt(variables), weights));
    return solver.addAtMost(new VecInt(variables), weights, BigInteger.valueOf(bound));
  }

  private static long conflicts(IPBSolver solver) {
    return solver.getStat().get("conflicts").longValue();
  }

  private void add() {
    int kind = random.nextInt(7);
    int[] literals = literals(random.nextInt(6));
    int[] weights = random.ints(literals.length, kind < 4 ? 1 : -3, kind < 4 ? 2 : 6).toArray();
    int degree = kind == 0 ? 1 : random.nextInt(4);
    IntUnaryOperator sum = assignment -> sum(literals, weights, assignment);
    IntPredicate meaning =
        switch (kind) {
          case 0, 1, 4 -> assignment -> sum.applyAsInt(assignment) >= degree;
          case 2, 5 -> assignment -> sum.applyAsInt(assignment) <= degree;
          case 3 -> assignment -> sum.applyAsInt(assignment) % 2 == degree % 2;
          default -> assignment -> sum.applyAsInt(assignment) == degree;
        };
    VecInt vector = new VecInt(literals);
    try {
      IConstr handle =
          switch (kind) {
            case 0 -> solver.addClause(vector);
            case 1 -> solver.addAtLeast(vector, degree);
            case 2 -> solver.addAtMost(vector, degree);
            case 3 -> solver.addParity(vector, degree % 2 == 0);
            case 4 -> solver.addAtLeast(vector, new VecInt(weights), degree);
            case 5 -> solver.addAtMost(vector, new VecInt(weights), degree);
            default -> solver.addExactly(vector, new VecInt(weights), degree);
          };
      held.add(new Held(handle, meaning));
    } catch (ContradictionException refused) {
      assertThat(extensions().filter(this::isModel).filter(meaning)).isEmpty();
    }
  }

  private boolean solve() throws TimeoutException {
    int[] assumptions = literals(random.nextInt(3));
    int[] model = solver.findModel(new VecInt(assumptions));
    if (model == null) {
      assertThat(extensions(assumptions).filter(this::isModel)).isEmpty();
      if (assumptions.length > 0) {
        int[] core = Vocabulary.literalsOf(solver.unsatExplanation());
        assertThat(extensions(core).filter(this::isModel)).isEmpty();
      }
      return false;
    }
    assertThat(extensions(model))
        .singleElement()
        .matches(this::isModel)
        .isIn(extensions(assumptions).boxed().toList());
    int[] implicant = solver.primeImplicant();
    assertThat(extensions(implicant)).allMatch(this::isModel);
    for (int literal : model) {
      int[] rest = Arrays.stream(implicant).filter(other -> other != literal).toArray();
      assertThat(solver.primeImplicant(literal)).isEqualTo(rest.length < implicant.length);
      assertThat(extensions(rest).allMatch(this::isModel))
          .isEqualTo(rest.length == implicant.length);
    }
    return true;
  }

  private void optimise() throws TimeoutException {
    int[] literals = literals(VARIABLES);
    int[] weights = random.ints(VARIABLES, -5, 20).toArray();
    IVec<BigInteger> coefficients = new Vec<>();
    Arrays.stream(weights).mapToObj(BigInteger::valueOf).forEach(coefficients::push);
    solver.setObjectiveFunction(new ObjectiveFunction(new VecInt(literals), coefficients));
    OptToPBSATAdapter optimiser = new OptToPBSATAdapter(new PseudoOptDecorator(solver));
    int[] assumptions = literals(random.nextInt(2));

    OptionalInt found =
        optimiser.isSatisfiable(new VecInt(assumptions))
            ? OptionalInt.of(optimiser.getCurrentObjectiveValue().intValue())
            : OptionalInt.empty();

    assertThat(found)
        .isEqualTo(
            extensions(assumptions)
                .filter(this::isModel)
                .map(assignment -> sum(literals, weights, assignment))
                .min());
  }

  private int[] literals(int count) {
    return random
        .ints(count, 1, VARIABLES + 1)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private boolean isModel(int assignment) {
    return held.stream().allMatch(constraint -> constraint.meaning().test(assignment));
  }

  private static IntStream extensions(int... literals) {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(
            assignment -> Arrays.stream(literals).allMatch(literal -> holds(literal, assignment)));
  }

  private static int sum(int[] literals, int[] weights, int assignment) {
    return IntStream.range(0, literals.length)
        .map(index -> holds(literals[index], assignment) ? weights[index] : 0)
        .sum();
  }

  private static boolean holds(int literal, int assignment) {
    return ((assignment >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
  }
}
