package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The questions that a solver answers, and how it refuses wrong ones. */
class SolverTest {
  private final Solver solver = Solver.create();

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void clausesStayAndAssumptionsDoNot() {
    solver.addClause(1, 2);
    Model first = solver.solve(-1).model();
    assertThat(solver.solve(-2).model().literals()).containsExactly(1, -2);

    solver.addClause(-2, 3);
    solver.addClause(-3);
    assertThat(solver.solve(4, -1).core()).containsExactly(-1);
    assertThat(first.literals()).containsExactly(-1, 2);

    solver.addClause(-1);
    assertThat(solver.solve().core()).isEmpty();
  }

  @Test
  void aMinimalCoreDropsWhatPropagationWentThrough() {
    solver.addClause(-1, -2, -3);
    solver.addClause(-3, 4, 5);
    solver.addClause(-3, 4, -5);
    solver.addClause(-3, -4, 5);
    solver.addClause(-3, -4, -5);

    assertThat(solver.minimalCore(1, 2, 3)).containsExactly(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.minimalCore(1, 2))
        .withMessageContaining("have a model");
  }

  @Test
  void theBackboneHoldsWhatAllModelsShare() {
    solver.addClause(1, 2);
    solver.addClause(1, -2);
    solver.addClause(-3, -4);

    assertThat(solver.backbone().orElseThrow()).containsExactly(1);
    assertThat(solver.backbone(3).orElseThrow()).containsExactly(1, 3, -4);
    assertThat(solver.backbone(3, 4)).isEmpty();
  }

  @Test
  void modelsComeOnceAndLeaveTheSolverAsItWas() {
    solver.addClause(1, 2, 3);

    assertThat(solver.models().toList()).hasSize(7).doesNotHaveDuplicates();
    assertThat(solver.models(new int[] {2, 1}, -3).map(Model::toString))
        .containsExactlyInAnyOrder("[1, 2]", "[1, -2]", "[-1, 2]");
    assertThat(solver.models().count()).isEqualTo(7);
    assertThat(solver.variableCount()).isEqualTo(3);
  }

  @Test
  void modelsAreLazyAndObeyLaterClauses() {
    solver.addClause(IntStream.rangeClosed(1, 100).toArray());
    try (Stream<Model> models = solver.models()) {
      Iterator<Model> iterator = models.iterator();
      int opposite = -iterator.next().literals()[0];
      solver.addClause(opposite);
      assertThat(iterator.next().holds(opposite)).isTrue();
    }
  }

  /** The sizes reach each of the encodings. */
  @ParameterizedTest
  @CsvSource({"5,1,5,6", "9,1,9,10", "9,2,36,46", "10,5,252,638", "4,0,1,1", "3,4,0,8"})
  void cardinalityKeepsTheCountOfModels(int size, int count, long exactly, long atMost) {
    int[] literals = IntStream.rangeClosed(1, size).toArray();
    solver.addAtMost(count, literals);
    assertThat(solver.models().count()).isEqualTo(atMost);
    solver.addAtLeast(count, literals);
    assertThat(solver.models().count()).isEqualTo(exactly);
    assertThat(solver.newVariable()).isEqualTo(size + 1);
  }

  @Test
  void aLargeCountIsMetExactly() {
    solver.addExactly(150, IntStream.rangeClosed(1, 300).toArray());

    assertThat(Arrays.stream(solver.solve().model().literals()).filter(literal -> literal > 0))
        .hasSize(150);
  }

  @Test
  void hintsThatFormAModelAreFollowed() {
    solver.addClause(1, 2, 3, 4);
    for (int[] hints : List.of(new int[] {1, -2, 3, -4}, new int[] {-1, 2, -3, -4})) {
      solver.addHints(hints);
      assertThat(solver.solve().model().literals()).containsExactly(hints);
    }
  }

  @Test
  void readsDimacsWhollyOrNotAtAll(@TempDir Path folder) throws IOException {
    Path wrong = Files.writeString(folder.resolve("wrong.cnf"), "p cnf 2 2\n-1 0\nx 0\n");
    assertThatIOException()
        .isThrownBy(() -> solver.addDimacs(wrong))
        .withMessageContaining("wrong.cnf: line 3");

    solver.addDimacs(Files.writeString(folder.resolve("right.cnf"), "p cnf 2 2\n1 0\n-2 0\n"));
    assertThat(solver.solve()).hasToString("SATISFIABLE [1, -2]");
  }

  @Test
  void aWrongLiteralIsNamedAndChangesNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.addClause(5, 0))
        .withMessageContaining("0 is not a literal");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(5, Integer.MIN_VALUE))
        .withMessageContaining("-2147483648 is beyond the limit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.models(new int[] {-1}))
        .withMessageContaining("it has -1");
    assertThat(solver.variableCount()).isZero();
  }

  @Test
  void aResultRefusesWhatItDoesNotHave() {
    solver.addClause(1);

    assertThatIllegalStateException()
        .isThrownBy(solver.solve(-1)::model)
        .withMessage("there is no model: the result is UNSATISFIABLE");
    assertThatIllegalStateException().isThrownBy(solver.solve()::core);
    assertThatIllegalArgumentException().isThrownBy(() -> solver.solve().model().holds(2));
  }

  @Test
  void aClosedSolverSaysSoAndItsResultsStay() {
    Result result = solver.solve(-1);
    solver.close();

    assertThatIllegalStateException().isThrownBy(solver::solve).withMessage("the solver is closed");
    assertThat(result.model().holds(-1)).isTrue();
  }
}
