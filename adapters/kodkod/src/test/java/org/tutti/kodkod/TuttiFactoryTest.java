package org.tutti.kodkod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.A4Solution;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import kodkod.engine.satlab.SATAbortedException;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuttiFactoryTest {
  private static final String GRAPHS = "sig Node { next: lone Node } var sig Lit in Node {}\n";

  private final SATSolver solver = new TuttiFactory(2).instance();

  /** Listing instances adds clauses after a solve, and a temporal check makes many solvers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run { always no Lit } for 3 but 1 steps | true",
        "check { all n: Node { lone n.next } } for 4 | false",
        "check { always (Lit' = Lit) implies (some Lit implies always some Lit) } for 2 | false"
      })
  void alloyListsAsManyInstancesAsOnSat4j(String command, boolean satisfiable) {
    int expected = instances(command, SATFactory.get("sat4j"));

    assertThat(instances(command, SATFactory.get("tutti"))).isEqualTo(expected);
    assertThat(expected > 0).isEqualTo(satisfiable);
  }

  @Test
  void aModelCoversUnusedVariablesAndOutlastsNewClauses() {
    solver.addVariables(3);
    solver.addClause(new int[] {1});
    assertThat(solver.solve()).isTrue();
    solver.addClause(new int[] {-1});

    assertThat(solver.valueOf(1)).isTrue();
    assertThat(solver.valueOf(3)).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> solver.valueOf(4));
    assertThat(solver.solve()).isFalse();
    assertThatIllegalStateException().isThrownBy(() -> solver.valueOf(1));
    assertThat(solver.numberOfClauses()).isEqualTo(2);
  }

  @Test
  void anInterruptAborts() {
    solver.addVariables(2);
    solver.addClause(new int[] {1, 2});
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(SATAbortedException.class).isThrownBy(solver::solve);
    } finally {
      Thread.interrupted();
    }
    assertThat(solver.solve()).isTrue();
  }

  private static int instances(String command, SATFactory factory) {
    CompModule module = CompUtil.parseEverything_fromString(A4Reporter.NOP, GRAPHS + command);
    A4Options options = new A4Options();
    options.solver = factory;
    A4Solution solution =
        TranslateAlloyToKodkod.execute_command(
            A4Reporter.NOP, module.getAllReachableSigs(), module.getAllCommands().get(0), options);
    int count = 0;
    for (; solution.satisfiable(); solution = solution.fork(-1)) {
      count++;
    }
    return count;
  }
}
