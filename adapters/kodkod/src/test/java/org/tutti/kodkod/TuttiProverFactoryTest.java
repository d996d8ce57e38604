package org.tutti.kodkod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.A4Solution;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.util.Random;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATProver;
import kodkod.engine.satlab.SATSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuttiProverFactoryTest {
  /** Lines 2, 4 and 6 clash: a finite chain without a cycle must end. */
  private static final String CHAINS =
      """
      sig Node { next: set Node, marks: set Node }
      fact { all n: Node | some n.next }
      fact { all n: Node | lone n.marks }
      fact { no n: Node | n in n.^next }
      fact { marks = ~marks }
      run { some Node } for 4
      """;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void alloyShowsTheFactsThatClashUnderEachMinimisation(int minimisation) {
    CompModule module = CompUtil.parseEverything_fromString(A4Reporter.NOP, CHAINS);
    A4Options options = new A4Options();
    options.solver = SATFactory.get("tutti.prover");
    options.coreMinimization = minimisation;

    A4Solution solution =
        TranslateAlloyToKodkod.execute_command(
            A4Reporter.NOP, module.getAllReachableSigs(), module.getAllCommands().get(0), options);

    assertThat(solution.satisfiable()).isFalse();
    assertThat(solution.highLevelCore().a.stream().map(place -> place.y))
        .contains(2, 4, 6)
        .doesNotContain(3, 5);
    assertThat(solution.lowLevelCore()).isNotEmpty();
  }

  @Test
  void sat4jFindsEveryCoreUnsatisfiable() {
    Random random = new Random(1);
    int smaller = 0;
    for (int round = 0; round < 60; round++) {
      SATProver prover = (SATProver) new TuttiProverFactory(1).instance();
      prover.addVariables(12);
      while (prover.solve()) {
        assertThatIllegalStateException().isThrownBy(prover::proof);
        for (int count = 0; count < 10; count++) {
          prover.addClause(
              random
                  .ints(1, 13)
                  .distinct()
                  .limit(1 + random.nextInt(4))
                  .map(variable -> random.nextBoolean() ? variable : -variable)
                  .toArray());
        }
      }
      ResolutionTrace trace = prover.proof();
      SATSolver oracle = SATFactory.get("sat4j").instance();
      oracle.addVariables(12);
      trace.iterator(trace.core()).forEachRemaining(clause -> oracle.addClause(clause.toArray()));

      assertThat(oracle.solve()).isFalse();
      smaller += trace.core().size() < trace.axioms().size() / 2 ? 1 : 0;
    }
    assertThat(smaller).isGreaterThan(30);
  }
}
