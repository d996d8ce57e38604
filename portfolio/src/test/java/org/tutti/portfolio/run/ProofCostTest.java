package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;

/** What a proof costs the reasoning, and what the user hears of that. */
class ProofCostTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ProofFile proof = new ProofFile(bytes, ProofFormat.BINARY);
  private final List<String> notices = new ArrayList<>();
  private final RunSettings settings =
      RunSettings.defaults().withThreads(2).withProof(proof).withNotices(notices::add);

  @Test
  void aSearchSparesADearProof() throws IOException {
    MemberReport first = refute(RunFixtures.miter(17));

    assertThat(first.count("proofs_spared")).isOne();
    assertThat(first.count("simulation_refutations")).isZero();
    assertThat(bytes.size()).isLessThan(50_000);
    assertThat(notices).isEmpty();
  }

  @Test
  void withoutPatienceTheDearProofIsWritten() throws IOException {
    MemberReport first = refute(RunFixtures.miter(15), "proof-patience=0");

    assertThat(first.count("simulation_refutations")).isOne();
    assertThat(bytes.size()).isGreaterThan(400_000);
  }

  @Test
  void aSearchThatFailsLeavesNothingInTheProof() throws IOException {
    Formula pigeons = RunFixtures.pigeons(13, 12);
    MemberReport first = refute(pigeons, "cheap-proof=0");
    ProofCostTest cheap = new ProofCostTest();
    cheap.refute(pigeons, "cheap-proof=1000000000");

    assertThat(first.count("proofs_deferred")).isOne();
    assertThat(first.count("conflicts")).isPositive();
    assertThat(first.count("matching_refutations")).isOne();
    assertThat(bytes.toByteArray()).isEqualTo(cheap.bytes.toByteArray());
  }

  @Test
  void aFindingThatIsTooLargeToProveIsNamed() throws IOException {
    refute(RunFixtures.miter(15), "reason-proof-lines=100");

    assertThat(notices).singleElement().asString().contains("too large to prove");
  }

  @Test
  void aSimulationThatCannotRefuteIsNamed() throws IOException {
    refute(RunFixtures.miter(30));

    assertThat(notices).singleElement().asString().contains("simulation", "cannot refute");
  }

  @Test
  void aSeriesHearsOnceWhatItLacks() throws IOException {
    try (Portfolio series = new Portfolio(RunFixtures.pigeons(13, 12), configuration(), settings)) {
      series.solve(new Call(Call.NO_LIMIT, 1100), new int[] {1}, new int[0]);
      series.solve(new Call(Call.NO_LIMIT, 1100), new int[] {2}, new int[0]);
    }

    assertThat(notices).singleElement().asString().contains("no reasoning about parity");
  }

  @Test
  void aFaultInTheMiddleOfTheReasoningsLinesEndsTheRun() {
    Reasoning reasoning = reasonUntil(() -> bytes.size() > 0);

    assertThatThrownBy(() -> new Incidents(proof, notices::add).report("", reasoning.fault()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("the reasoning failed")
        .hasMessageContaining("planted");
  }

  @Test
  void aFaultBeforeItsFirstLineCostsOnlyTheFindings() {
    int[] polls = {0};
    Reasoning reasoning = reasonUntil(() -> polls[0]++ > 20_000);

    assertThat(reasoning.fault()).hasMessage("planted");
    assertThat(proof.hasFailed()).isFalse();
    assertThat(bytes.size()).isZero();
  }

  private Reasoning reasonUntil(BooleanSupplier fails) {
    Reasoning reasoning = new Reasoning(configuration("cheap-proof=0").single(), proof);
    reasoning.run(
        RunFixtures.pigeons(13, 12),
        () -> {
          if (fails.getAsBoolean()) {
            throw new IllegalStateException("planted");
          }
          return false;
        },
        Call.NO_LIMIT);
    return reasoning;
  }

  private MemberReport refute(Formula formula, String... options) throws IOException {
    Outcome outcome = new Portfolio(formula, configuration(options), settings).solve();
    Verdict verdict =
        Checker.checkDrat(
            formula, new ByteArrayInputStream(bytes.toByteArray()), CheckSettings.STRICT);
    assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.VERIFIED);
    return outcome.members().get(0);
  }

  private static Configuration configuration(String... options) {
    Configuration configuration = Configurations.defaultPortfolio();
    for (String option : options) {
      configuration = Overrides.set(configuration, option);
    }
    return configuration;
  }
}
