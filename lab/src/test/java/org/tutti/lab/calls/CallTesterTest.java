package org.tutti.lab.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallTesterTest {
  @Test
  void randomSequencesAgreeWithSat4jAndReachEveryIncrementalPath() {
    StringWriter output = new StringWriter();
    CallTester tester = new CallTester(new PrintWriter(output));

    assertThat(tester.run("--seed", "1", "--sequences", "500")).as(output::toString).isZero();

    for (String event :
        List.of(
            "checked_models",
            "checked_cores",
            "checked_refutations",
            "checked_model_counts",
            "checked_minimal_cores",
            "checked_backbones",
            "checked_proofs",
            "stops",
            "restored_clauses",
            "substituted_variables",
            "fresh_variables",
            "compactions",
            "imported",
            "common_implications",
            "snapshot_switches",
            "takeovers",
            "sequences_on_4_threads")) {
      assertThat(tester.totals().get(event)).as(event).isPositive();
    }
  }

  @Test
  void everyKindOfCallAgreesWithATruthTableAndEachOptimiserActs() {
    StringWriter output = new StringWriter();
    CallTester tester = new CallTester(new PrintWriter(output));

    assertThat(tester.run("--brute-force", "--seed", "1", "--sequences", "300"))
        .as(output::toString)
        .isZero();

    for (String event :
        List.of(
            "checked_gates",
            "checked_retractions",
            "checked_blamed_rules",
            "checked_explanations",
            "checked_optima",
            "checked_stopped_optima",
            "checked_preferences",
            "checked_backbones",
            "checked_implicants",
            "checked_streams",
            "cost_cores",
            "cost_core_drops",
            "cost_strata",
            "cost_hardened",
            "cost_cliques",
            "cost_improvements",
            "cost_ceilings")) {
      assertThat(tester.totals().get(event)).as(event).isPositive();
    }
  }
}
