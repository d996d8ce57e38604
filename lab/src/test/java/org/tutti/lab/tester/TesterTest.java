package org.tutti.lab.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.work.Counters;

/** The brief run of the random tester on the real solver. */
class TesterTest {
  private static final int CASES = 1000;

  @Test
  void everyCasePassesAndEveryTechniqueFires() throws IOException {
    StringWriter report = new StringWriter();
    try (CaseChecker judge = new CaseChecker(SolverUnderTest.PORTFOLIO, Duration.ofMinutes(1))) {
      Tester tester = new Tester(1, judge, Path.of("target", "failures"), new PrintWriter(report));
      for (int number = 0; number < CASES && tester.failedCases() == 0; number++) {
        tester.runCase(number);
      }

      assertThat(tester.failedCases()).as(report.toString()).isZero();
      Set<String> counters = new HashSet<>(new Counters().asMap().keySet());
      // Only a later query restores clauses, which CallTesterTest demands.
      counters.remove("restored_clauses");
      assertThat(tester.coverage().firedCounters())
          .containsAll(counters)
          .contains("sent", "received", "filtered_by_lbd", "filtered_by_centrality")
          .contains("filtered_by_budget", "filtered_as_duplicate", "dropped_as_duplicate");
      assertThat(tester.coverage().modelsAfterUnprovedSymmetry()).isGreaterThan(5);
      assertThat(tester.coverage().answers(Satisfiability.SATISFIABLE)).isGreaterThan(CASES / 3);
      assertThat(tester.coverage().answers(Satisfiability.UNSATISFIABLE)).isGreaterThan(CASES / 3);
    }
  }

  @Test
  void commandRunsTheGivenNumberOfCases(@TempDir Path folder) {
    StringWriter report = new StringWriter();
    int exitCode =
        TesterCommand.run(
            SolverUnderTest.PORTFOLIO,
            new PrintWriter(report, true),
            "--cases=5",
            "--seed=2",
            "--failures=" + folder);

    assertThat(exitCode).isZero();
    assertThat(report.toString()).startsWith("seed 2").contains("conflicts", "5 cases in");
    assertThat(folder).isEmptyDirectory();
  }
}
