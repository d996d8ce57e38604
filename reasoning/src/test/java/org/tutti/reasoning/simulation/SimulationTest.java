package org.tutti.reasoning.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.Findings;
import org.tutti.reasoning.Reasoner;
import org.tutti.reasoning.Settings;

class SimulationTest {
  private static final String ALONE =
      "parity=false matching=false fourier-motzkin=false symmetry=false twins=false";

  private final Counters counters = new Counters();

  @Test
  void refutesAMiterOfMultipliersWithAProof() throws IOException {
    Formula formula = Arithmetic.notCommutative(6);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    assertThat(prove(formula, proof).hasEmptyClause()).isTrue();
    assertThat(counters.simulationInputs).isEqualTo(12);
    assertThat(counters.simulationRefutations).isOne();
    assertThat(check(formula, proof)).isEqualTo(Verdict.Outcome.VERIFIED);
  }

  @Test
  void computesTheSecondFactorFromTheFirstAndTheProduct() {
    Formula formula = Arithmetic.factors(18, 262_139L * 200_003);
    Valuation model = Objects.requireNonNull(reasoner().run(formula, null).model());
    assertThat(model.firstFalsifiedClause(formula)).isZero();
    assertThat(counters.simulationInputs).isEqualTo(17);
  }

  @Test
  void refutesTheFactorsOfAPrime() {
    assertThat(
            reasoner()
                .run(Arithmetic.factors(17, Integer.MAX_VALUE), null)
                .formula()
                .hasEmptyClause())
        .isTrue();
  }

  @Test
  void dropsARefutationWithTooManyCasesToProve() throws IOException {
    Formula formula = Arithmetic.notCommutative(10);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    assertThat(prove(formula, proof)).isSameAs(formula);
    assertThat(counters.proofsAbandoned).isOne();
    assertThat(proof.size()).isZero();
  }

  @Test
  void leavesALongSimulationToTheMembers() {
    Formula formula = Arithmetic.notCommutative(14);
    Findings found = reasoner().run(formula, null);
    assertThat(found.formula()).isSameAs(formula);
    assertThat(found.plan()).isNotNull();
    assertThat(counters.simulationTicks).isBetween(1L, 100_000L);
  }

  @Test
  void makesNoPlanForTooManyInputs() {
    assertThat(reasoner().run(Arithmetic.notCommutative(32), null).plan()).isNull();
    assertThat(counters.simulationInputs).isZero();
  }

  /** Few clauses leave variables that are computed from one sign, and many leave none. */
  @Test
  void agreesWithTheSearchOnRandomFormulas() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Formula formula = randomFormula(random);
      Findings found = reasoner().run(formula, null);
      Formula result = found.formula();
      Satisfiability expected =
          new OneShotSolver(formula, Settings.options(""), 0, Links.NONE).solve(Long.MAX_VALUE);
      if (expected == Satisfiability.UNSATISFIABLE) {
        ByteArrayOutputStream proof = new ByteArrayOutputStream();
        assertThat(result.hasEmptyClause()).as("round " + round).isTrue();
        assertThat(prove(formula, proof).hasEmptyClause()).isTrue();
        assertThat(check(formula, proof)).isEqualTo(Verdict.Outcome.VERIFIED);
      } else {
        Valuation model = Objects.requireNonNull(found.model(), "round " + round);
        assertThat(model.firstFalsifiedClause(formula)).isZero();
      }
    }
    assertThat(counters.simulationModels).isGreaterThan(50);
    assertThat(counters.simulationRefutations).isGreaterThan(50);
  }

  private static Formula randomFormula(Random random) {
    int variables = 12 + random.nextInt(8);
    Formula.Builder builder = new Formula.Builder();
    for (int left = variables * (2 + random.nextInt(7)); left > 0; left--) {
      IntStream chosen = random.ints(1, variables + 1).distinct().limit(2 + random.nextInt(3));
      builder.addClause(chosen.map(name -> random.nextBoolean() ? name : -name).toArray());
    }
    return builder.build();
  }

  private Reasoner reasoner() {
    return new Reasoner(Settings.options(ALONE), StopSignal.NEVER, counters);
  }

  private Formula prove(Formula formula, ByteArrayOutputStream proof) throws IOException {
    try (ProofFile file = new ProofFile(proof, ProofFormat.TEXT)) {
      ProofLog log = file.openLog(/* shared= */ true);
      Formula result = reasoner().run(formula, log).formula();
      log.flush();
      return result;
    }
  }

  private static Verdict.Outcome check(Formula formula, ByteArrayOutputStream proof)
      throws IOException {
    return Checker.checkDrat(
            formula, new ByteArrayInputStream(proof.toByteArray()), CheckSettings.STRICT)
        .outcome();
  }
}
