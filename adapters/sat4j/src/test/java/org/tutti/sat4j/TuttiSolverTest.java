package org.tutti.sat4j;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.Backbone;
import org.sat4j.tools.ManyCore;
import org.sat4j.tools.ModelIterator;
import org.sat4j.tools.SearchEnumeratorListener;
import org.sat4j.tools.SolutionCounter;
import org.sat4j.tools.SolutionFoundListener;
import org.sat4j.tools.xplain.Xplain;
import org.tutti.api.Result;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.api.StopReason;

@Timeout(120)
class TuttiSolverTest {
  private static final int VARIABLES = 8;

  private final ISolver solver = new TuttiSolver();

  @Test
  void theSameProgramListsTheSameModelsAsOnSat4j() throws TimeoutException {
    int satisfiable = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<String> expected = models(SolverFactory.newDefault(), seed);
      assertThat(models(new TuttiSolver(), seed))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(expected);
      satisfiable += expected.isEmpty() ? 0 : 1;
    }
    assertThat(satisfiable).isBetween(20, 180);
  }

  @Test
  void explainsFailedAssumptions() throws Exception {
    solver.addClause(vector(-1, 2));
    solver.addClause(vector(-2, -3));

    assertThat(solver.isSatisfiable(vector(4, 1, 3))).isFalse();
    assertThat(solver.unsatExplanation()).isEqualTo(vector(1, 3));
    assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(solver::model);
    assertThat(solver.findModel(vector(1, -4))).containsExactly(1, 2, -3, -4);
    assertThat(solver.unsatExplanation()).isNull();
  }

  @Test
  void servesSat4jsReaderAndStartsAgainAfterAReset() throws Exception {
    solver.addClause(vector(-1));
    byte[] dimacs = "p cnf 3 2\n1 0\n-1 -3 0\n".getBytes(US_ASCII);
    new DimacsReader(solver).parseInstance(new ByteArrayInputStream(dimacs));

    assertThat(solver.findModel()).containsExactly(1, -3);
    assertThat(solver.model(2)).isFalse();
    StringWriter report = new StringWriter();
    solver.printInfos(new PrintWriter(report));
    solver.printStat(new PrintWriter(report));
    assertThat(report.toString()).contains("c 3 variables, 2 constraints", "c conflicts\t: 0");
  }

  @Test
  void servesSat4jsExplainer() throws Exception {
    Xplain<ISolver> explainer = new Xplain<>(solver);
    explainer.newVar(3);
    for (VecInt clause : List.of(vector(1), vector(2, 3), vector(-1, 2), vector(-2))) {
      explainer.addClause(clause);
    }

    assertThat(explainer.isSatisfiable()).isFalse();
    assertThat(explainer.minimalExplanation()).containsExactly(1, 3, 4);
  }

  @Test
  void eachKindOfTimeoutThrowsAndLeavesTheSolverUsable() throws Exception {
    ISolver pigeons = endless(Solver.builder());

    pigeons.setTimeoutMs(20);
    assertTimesOut(pigeons, "TIME_LIMIT");
    pigeons.setTimeoutOnConflicts(20);
    assertTimesOut(pigeons, "CONFLICT_LIMIT");
    pigeons.setTimeout(100);
    assertThat(pigeons.getTimeoutMs()).isEqualTo(100_000);
    assertThat(pigeons.isSatisfiable(vector(-1))).isTrue();
  }

  @Test
  void expiringTheTimeoutEndsTheRunningCall() throws Exception {
    AtomicReference<ISolver> running = new AtomicReference<>();
    running.set(
        endless(
            Solver.builder()
                .onProgress(Duration.ofMillis(1), statistics -> running.get().expireTimeout())));

    assertTimesOut(running.get(), "STOPPED");
  }

  @Test
  void anExpiryJustBeforeTheSearchIsNotLost() throws TimeoutException {
    var timeout = new org.tutti.sat4j.Timeout();
    timeout.begin(false, true);
    try (Solver hard = Solver.builder().threads(1).build()) {
      HardClauses.endless().forEach(hard::addClause);

      Result result =
          timeout.spend(
              hard,
              10_000,
              () -> {
                timeout.expire();
                return hard.solve();
              });

      assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    }
  }

  @Test
  void laterChangesToTheBuilderDoNotReachTheSolver(@TempDir Path folder) throws Exception {
    SolverBuilder builder =
        Solver.builder().option("initial-phase", "false").option("lucky", "false");
    ISolver copied = new TuttiSolver(builder);
    builder.option("initial-phase", "true").proof(folder.resolve("proof"));

    copied.reset();
    IConstr choice = copied.addClause(vector(-1));
    copied.addClause(vector(1, 2, 3, 4));
    assertThat(copied.isSatisfiable()).isTrue();
    copied.removeConstr(choice);

    assertThat(Arrays.stream(copied.findModel()).filter(literal -> literal > 0)).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRefusedConstraintAddsNothing() throws Exception {
    assertThat(solver.addClause(vector(1, -2)).dump()).isEqualTo("1 -2 0");
    IConstr choice = solver.addClause(vector(-1));

    assertContradicts(() -> solver.addAtLeast(vector(1, 2), 3), "x1 + x2 >= 3");
    assertContradicts(() -> solver.addClause(vector()), "constraint 0");
    assertContradicts(() -> solver.addClause(vector(1, 1)), "1 0 and the earlier ones");
    assertContradicts(() -> solver.addExactly(vector(1, 2), 2), "x1 + x2 >= 2");
    assertThat(solver.nConstraints()).isEqualTo(2);
    assertThat(solver.findModel()).containsExactly(-1, -2);
    solver.removeConstr(choice);
    solver.addClause(vector(1));
    assertThat(solver.findModel()).contains(1);
  }

  @Test
  void aModelLeansToFalseAndListsWhatWasMentionedWhenItWasFound() throws Exception {
    solver.addClause(vector(1, 2, 3));
    solver.addClause(vector(4, 5, 6));
    assertThat(solver.nextFreeVarId(true)).isEqualTo(7);
    assertThat(solver.isSatisfiable()).isTrue();
    solver.addClause(vector(8));

    assertThat(solver.model()).hasSize(6);
    assertThat(Arrays.stream(solver.model()).filter(literal -> literal > 0)).hasSize(2);
  }

  @Test
  void theExplanationIsEmptyIfNoAssumptionIsToBlame() throws Exception {
    for (VecInt clause : List.of(vector(1, 2), vector(-1, 2), vector(1, -2), vector(-1, -2))) {
      solver.addClause(clause);
    }

    assertThat(solver.isSatisfiable(vector(3))).isFalse();
    assertThat(solver.unsatExplanation()).isEqualTo(vector());
    assertThat(solver.isSatisfiable()).isFalse();
    assertThat(solver.unsatExplanation()).isNull();
  }

  @Test
  void withoutTimeOrWhenInterruptedItAnswersOnlyEasyCalls() throws Exception {
    ISolver pigeons = endless(Solver.builder());
    pigeons.setTimeout(0);
    assertThat(pigeons.isSatisfiable(vector(-1))).isTrue();
    assertTimesOut(pigeons, "no answer");

    pigeons.setTimeoutOnConflicts(0);
    Thread.currentThread().interrupt();
    try {
      assertThat(pigeons.isSatisfiable(vector(-1))).isTrue();
      assertTimesOut(pigeons, "no answer");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void globalCallsShareOneLimit() throws Exception {
    for (int variable = 1; variable < 60; variable += 2) {
      solver.addClause(vector(variable, variable + 1));
    }
    solver.setTimeoutMs(30);

    assertThatExceptionOfType(TimeoutException.class)
        .isThrownBy(new SolutionCounter(solver)::countSolutions);
  }

  @Test
  void aSolverWithAProofTakesTautologiesAndRepeatedLiterals(@TempDir Path folder) throws Exception {
    try (TuttiSolver proving = new TuttiSolver(Solver.builder().proof(folder.resolve("proof")))) {
      proving.addClause(vector(1, -1));
      proving.addClause(vector(2, 2));

      assertThat(proving.findModel(vector(-1))).containsExactly(-1, 2);
    }
  }

  @Test
  void aListenerCanEnumerate() throws Exception {
    SearchEnumeratorListener listener = new SearchEnumeratorListener(SolutionFoundListener.VOID);
    solver.setSearchListener(listener);
    solver.addClause(vector(1, 2, 3));

    assertThat(solver.isSatisfiable()).isTrue();
    assertThat(listener.getNumberOfSolutionFound()).isEqualTo(7);
  }

  @Test
  void servesTheToolsThatRemoveConstraintsOrMakeSolvers() throws Exception {
    ISolver both = new ManyCore<>(new TuttiSolverFactory(), "Tutti", "Tutti");
    for (ISolver each : List.of(solver, both)) {
      each.newVar(4);
      for (VecInt clause : List.of(vector(1, 2), vector(1, -2), vector(-1, -3), vector(2, 4))) {
        each.addClause(clause);
      }
    }

    assertThat(Backbone.ibb().compute(solver).toString().split(",")).containsOnly("1", "-3");
    assertThat(Backbone.bb().compute(solver).toString().split(",")).containsOnly("1", "-3");
    assertThat(both.isSatisfiable(vector(3))).isFalse();
  }

  private static void assertContradicts(ThrowingCallable adding, String message) {
    assertThatExceptionOfType(ContradictionException.class)
        .isThrownBy(adding)
        .withMessageContaining(message);
  }

  private static List<String> models(ISolver solver, int seed) throws TimeoutException {
    Random random = new Random(seed);
    solver.newVar(VARIABLES);
    try {
      for (int count = 0; count < 12; count++) {
        solver.addClause(EasyCalls.literals(random, VARIABLES, 3));
      }
      solver.addAtMost(EasyCalls.literals(random, VARIABLES, VARIABLES), 2 + random.nextInt(4));
      solver.addAtLeast(EasyCalls.literals(random, VARIABLES, 5), 1 + random.nextInt(3));
      solver.addExactly(EasyCalls.literals(random, VARIABLES, 4), 1 + random.nextInt(2));
    } catch (ContradictionException noModel) {
      return List.of();
    }
    VecInt assumption = EasyCalls.literals(random, VARIABLES, 1);
    List<String> models = new ArrayList<>();
    ISolver iterator = new ModelIterator(solver);
    while (iterator.isSatisfiable(assumption)) {
      models.add(Arrays.toString(iterator.model()));
    }
    return models;
  }

  /** Assuming variable 1 asks for 41 pigeons in 40 holes. */
  private static ISolver endless(SolverBuilder builder) throws ContradictionException {
    ISolver solver = new TuttiSolver(builder.option("factor", "false"));
    int holes = 40;
    for (int first = 2; first < 2 + (holes + 1) * holes; first += holes) {
      VecInt somewhere = vector(-1);
      for (int place = first; place < first + holes; place++) {
        somewhere.push(place);
        for (int other = place - holes; other >= 2; other -= holes) {
          solver.addClause(vector(-place, -other));
        }
      }
      solver.addClause(somewhere);
    }
    return solver;
  }

  private static void assertTimesOut(ISolver solver, String reason) {
    assertThatExceptionOfType(TimeoutException.class)
        .isThrownBy(() -> solver.isSatisfiable(vector(1)))
        .withMessageContaining(reason);
  }

  private static VecInt vector(int... literals) {
    return new VecInt(literals);
  }
}
