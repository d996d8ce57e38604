package org.tutti.reasoning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

class ReasonerTest {
  private static final String NO_COUNTING = "matching=false fourier-motzkin=false";

  private final Counters counters = new Counters();
  private final ByteArrayOutputStream proof = new ByteArrayOutputStream();

  static Stream<Arguments> refutations() {
    return Stream.of(
        arguments("parity_refutations", "", Puzzles.tseitin(30, false, 0)),
        arguments("twins", "", Puzzles.tseitin(12, false, 4)),
        arguments("matching_refutations", "", Puzzles.pigeons(8, 7, 1, false)),
        arguments("matching_refutations", "", Puzzles.pigeons(8, 7, 1, true)),
        arguments("matching_refutations", "", Puzzles.pigeons(9, 4, 2, false)),
        arguments("matching_refutations", "", Puzzles.pigeons(9, 4, 2, true)),
        arguments("matching_refutations", "fourier-motzkin=false", Puzzles.mutilatedChessboard(6)),
        arguments("fourier_motzkin_refutations", "matching=false", Puzzles.pigeonsBehindDoors(6)),
        arguments("symmetry_units", NO_COUNTING, Puzzles.pigeons(9, 8, 1, false)),
        arguments("symmetry_units", "", Puzzles.cliqueAndColouring(6, 5)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("refutations")
  void refutesWithAProof(String counter, String options, Formula formula) throws IOException {
    assertThat(prove(formula, options, StopSignal.NEVER).hasEmptyClause()).isTrue();

    assertThat(counters.asMap().get(counter)).isPositive();
    assertThat(check(formula)).isEqualTo(Verdict.Outcome.VERIFIED);
  }

  @Test
  void refutesSizesFarBeyondSearch() {
    assertThat(reason(Puzzles.pigeons(31, 30, 1, false)).hasEmptyClause()).isTrue();
    assertThat(reason(Puzzles.mutilatedChessboard(20)).hasEmptyClause()).isTrue();
    assertThat(reason(Puzzles.tseitin(200, false, 0)).hasEmptyClause()).isTrue();
  }

  @Test
  void solvesALinearSystemBehindProducts() {
    Formula formula = Puzzles.tseitin(40, true, 10);

    assertThat(modelOfUnits(reason(formula)).firstFalsifiedClause(formula)).isZero();
    assertThat(counters.twins).isEqualTo(10);
    assertThat(counters.paritySolved).isEqualTo(80);
  }

  @Test
  void seatsPigeonsThatHaveJustEnoughRoom() throws IOException {
    Formula formula = Puzzles.pigeons(8, 8, 1, false);

    Formula result = prove(formula, "", StopSignal.NEVER);

    assertThat(modelOfUnits(result).firstFalsifiedClause(formula)).isZero();
    assertThat(check(formula)).isEqualTo(Verdict.Outcome.INCOMPLETE);
  }

  @Test
  void leavesAFormulaWithoutStructureAlone() throws IOException {
    Formula formula = Puzzles.random(300);

    assertThat(prove(formula, "", StopSignal.NEVER)).isSameAs(formula);
    assertThat(proof.size()).isZero();
  }

  @Test
  void dropsARefutationWhoseProofWouldBeTooLarge() throws IOException {
    Formula formula = Puzzles.tseitin(30, false, 0);

    Formula result = prove(formula, "reason-proof-lines=1000 symmetry=false", StopSignal.NEVER);

    assertThat(result).isSameAs(formula);
    assertThat(counters.proofsAbandoned).isOne();
    assertThat(proof.size()).isZero();
  }

  @Test
  void skipsAFormulaThatIsTooLarge() throws IOException {
    Formula formula = Puzzles.pigeons(5, 4, 1, false);

    assertThat(prove(formula, "reason-size=100", StopSignal.NEVER)).isSameAs(formula);
    assertThat(counters.ticks).isZero();
  }

  @Test
  void aStopAtAnyTimeLeavesAValidProofAndNoWrongAnswer() throws IOException {
    Formula formula = Puzzles.pigeons(5, 5, 1, true);
    for (int polls = 0; polls < 3000; polls += 61) {
      AtomicInteger left = new AtomicInteger(polls);
      proof.reset();

      assertThat(prove(formula, "", () -> left.getAndDecrement() <= 0).hasEmptyClause()).isFalse();
      assertThat(check(formula)).isEqualTo(Verdict.Outcome.INCOMPLETE);
    }
  }

  private Formula reason(Formula formula) {
    return new Reasoner(Settings.options(""), StopSignal.NEVER, counters)
        .run(formula, null)
        .formula();
  }

  private Formula prove(Formula formula, String options, StopSignal stop) throws IOException {
    try (ProofFile file = new ProofFile(proof, ProofFormat.BINARY)) {
      ProofLog log = file.openLog(/* shared= */ true);
      Formula result =
          new Reasoner(Settings.options(options), stop, counters).run(formula, log).formula();
      log.flush();
      return result;
    }
  }

  private Verdict.Outcome check(Formula formula) throws IOException {
    ByteArrayInputStream bytes = new ByteArrayInputStream(proof.toByteArray());
    return Checker.checkDrat(formula, bytes, CheckSettings.STRICT).outcome();
  }

  private static Valuation modelOfUnits(Formula units) {
    assertThat(units.length()).as("only units").isEqualTo(2 * units.clauses());
    BitSet values = new BitSet();
    units.forEachClause(0, units.length(), unit -> values.set(Math.abs(unit[0]), unit[0] > 0));
    return new Valuation(units.variables(), values);
  }
}
