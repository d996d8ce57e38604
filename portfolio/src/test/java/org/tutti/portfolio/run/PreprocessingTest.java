package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.check.CheckSettings;
import org.tutti.core.check.Checker;
import org.tutti.core.engine.Query;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.simplification.Preprocessing;
import org.tutti.portfolio.simplification.Simplification;

class PreprocessingTest {
  private static final int HOLES = 7;

  /** Preprocessing for all would renumber the variables, which the other parts could not know. */
  @Test
  void aPartOfAPortfolioSpeaksInTheVariablesThatItWasGiven() {
    int offset = 1000;
    Formula.Builder shifted = new Formula.Builder();
    Formula random = RunFixtures.random(300, 5, 1);
    for (int position = 0; position < random.length(); position++) {
      shifted.add(random.at(position) + offset * Integer.signum(random.at(position)));
    }
    Configuration both =
        RunFixtures.withSharing(RunFixtures.named("a", "b"), "preprocess-once", "true");
    Portfolio part =
        Portfolio.partOf(
            shifted.build(),
            MemberSettings.forThreads(both, 2, 0),
            both.sharing(),
            RunSettings.defaults().withConflictLimit(2000));

    part.solve();

    List<Integer> variables = new ArrayList<>();
    part.relay().poll((literals, from, size, lbd) -> variables.add(Math.abs(literals[from])));
    assertThat(variables).isNotEmpty().allMatch(variable -> variable > offset);
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 3"})
  void membersShareOnePreprocessingAndItsFreshVariables(String once, int membersThatFactor)
      throws IOException {
    Formula formula = pigeonhole();
    Configuration configuration =
        Overrides.set(
            RunFixtures.withSharing(RunFixtures.named("a", "b", "c"), "preprocess-once", once),
            "reason-size=0");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RunSettings settings =
        RunSettings.defaults()
            .withThreads(3)
            .withDeterministic(true)
            .withProof(new ProofFile(bytes, ProofFormat.BINARY));

    Outcome outcome = new Portfolio(formula, configuration, settings).solve();

    assertThat(outcome.members())
        .filteredOn(member -> member.count("fresh_variables") >= HOLES)
        .hasSize(membersThatFactor);
    var proof = new ByteArrayInputStream(bytes.toByteArray());
    assertThat(Checker.checkDrat(formula, proof, CheckSettings.STRICT).verified()).isTrue();
  }

  @Test
  void afterAFaultTheMembersGetTheInput() {
    Formula formula = pigeonhole();
    StopSignal failing =
        () -> {
          throw new IllegalStateException("planted");
        };
    Preprocessing preprocessing =
        new Preprocessing(new MemberSettings("a", SolverOptions.TABLE.defaults()), null);

    assertThat(preprocessing.run(Query.last(formula), failing)).isSameAs(Simplification.NONE);
    assertThat(preprocessing.fault()).hasMessage("planted");
  }

  /** Declares unused variables too, whose numbers the fresh ones take in the proof. */
  private static Formula pigeonhole() {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(HOLES * (HOLES + 1) + 3);
    for (int first = 1; first <= HOLES * (HOLES + 1); first++) {
      for (int second = first - HOLES; second > 0; second -= HOLES) {
        builder.addClause(-first, -second);
      }
    }
    for (int variable = 1; variable <= HOLES * (HOLES + 1); variable++) {
      builder.add(variable);
      if (variable % HOLES == 0) {
        builder.add(0);
      }
    }
    return builder.build();
  }
}
