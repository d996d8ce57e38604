package org.tutti.lab.tester;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.lab.tester.Fault.Kind;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.RunSettings;

/** Plants each kind of lie, and sees the tester catch it. */
class LiarTest {
  private static final TestCase SATISFIABLE =
      new TestCase(
          Formula.of(new int[] {1, 2}, new int[] {-1, 2}),
          List.of("chrono"),
          List.of(),
          RunSettings.defaults().withThreads(1).withDeterministic(true),
          ProofFormat.TEXT);

  @Test
  void catchesAFalseModel() {
    Valuation allFalse = new Valuation(2, new BitSet());

    assertThat(faultOf((testCase, proof) -> answer(Satisfiability.SATISFIABLE, allFalse)))
        .isEqualTo(Kind.WRONG_MODEL);
  }

  @Test
  void catchesARefutationWithoutTheEmptyClause() {
    assertThat(faultOf((testCase, proof) -> answer(Satisfiability.UNSATISFIABLE, null)))
        .isEqualTo(Kind.WRONG_PROOF);
  }

  @Test
  void catchesAWrongStepInASatisfiableRun() {
    for (String step : List.of("-2 0\n", "d 1 -2 0\n")) {
      SolverUnderTest liar =
          (testCase, proof) -> {
            new PrintStream(proof, true, US_ASCII).print(step);
            return honest(testCase);
          };

      assertThat(faultOf(liar)).isEqualTo(Kind.WRONG_PROOF);
    }
  }

  @Test
  void catchesALieThatIsToldOnlyWithoutAProof() {
    SolverUnderTest liar =
        (testCase, proof) ->
            testCase.proofFormat() == null
                ? answer(Satisfiability.UNSATISFIABLE, null)
                : honest(testCase);

    assertThat(faultOf(liar, SATISFIABLE.withProofFormat(null), Duration.ofMinutes(1)))
        .isEqualTo(Kind.WRONG_REFUTATION);
  }

  @Test
  void catchesGivingUp() {
    assertThat(faultOf((testCase, proof) -> answer(Satisfiability.UNKNOWN, null)))
        .isEqualTo(Kind.NO_ANSWER);
  }

  @Test
  void catchesARetiredMemberBehindARightAnswer() {
    assertThat(faultOf((testCase, proof) -> withMember(testCase, 0, new AssertionError())))
        .isEqualTo(Kind.CRASH);
  }

  @Test
  void catchesCountsThatDoNotRepeat() {
    AtomicLong conflicts = new AtomicLong();

    assertThat(
            faultOf((testCase, proof) -> withMember(testCase, conflicts.incrementAndGet(), null)))
        .isEqualTo(Kind.NOT_REPEATABLE);
  }

  @Test
  void catchesAHang() {
    SolverUnderTest sleeper =
        (testCase, proof) -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          return answer(Satisfiability.UNKNOWN, null);
        };

    assertThat(faultOf(sleeper, SATISFIABLE, Duration.ofMillis(50))).isEqualTo(Kind.HANG);
  }

  @Test
  void commandShrinksAndSavesTheFailureOfASolverThatDropsAClause(@TempDir Path folder)
      throws IOException {
    SolverUnderTest forgetful =
        (testCase, proof) -> {
          Formula.Builder rest = new Formula.Builder();
          rest.declareVariables(testCase.formula().variables());
          Shrinker.clausesOf(testCase.formula()).stream().skip(1).forEach(rest::addClause);
          // Only its model lies. A proof of the wrong formula could be what fails first.
          Outcome claim = honest(testCase.withFormula(rest.build()));
          return claim.status() == Satisfiability.SATISFIABLE
              ? claim
              : SolverUnderTest.PORTFOLIO.solve(testCase, proof);
        };
    StringWriter report = new StringWriter();

    int exitCode =
        TesterCommand.run(
            forgetful, new PrintWriter(report, true), "--seed=3", "--failures=" + folder);

    assertThat(exitCode).isOne();
    assertThat(report.toString()).contains("the model falsifies clause 1", "./tutti", "1 failed");
    File[] saved = folder.toFile().listFiles();
    assertThat(saved).hasSize(1);
    assertThat(new DimacsReader().read(saved[0].toPath()).clauses()).isOne();
  }

  private static Kind faultOf(SolverUnderTest liar) {
    return faultOf(liar, SATISFIABLE, Duration.ofMinutes(1));
  }

  private static Kind faultOf(SolverUnderTest liar, TestCase testCase, Duration patience) {
    try (CaseChecker judge = new CaseChecker(liar, patience)) {
      Fault fault = judge.judge(testCase).fault();
      return fault == null ? null : fault.kind();
    }
  }

  private static Outcome honest(TestCase testCase) {
    return SolverUnderTest.PORTFOLIO.solve(testCase, OutputStream.nullOutputStream());
  }

  private static Outcome answer(Satisfiability status, Valuation model) {
    return new Outcome(status, model, "liar", Outcome.Reason.ANSWERED, null, List.of());
  }

  private static Outcome withMember(TestCase testCase, long conflicts, Throwable fault) {
    MemberReport.State state =
        fault == null ? MemberReport.State.STOPPED : MemberReport.State.RETIRED;
    MemberReport member = new MemberReport("liar", state, 0, Map.of("conflicts", conflicts), fault);
    Outcome honest = honest(testCase);
    return new Outcome(
        honest.status(), honest.model(), honest.winner(), honest.reason(), null, List.of(member));
  }
}
