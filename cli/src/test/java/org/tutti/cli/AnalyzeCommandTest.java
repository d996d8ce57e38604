package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  private static final String PATH = "p cnf 6 5\n1 2 0\n2 3 0\n3 4 0\n4 5 0\n5 6 0\n";

  @Test
  void writesEveryFormOfAFormulaFromStandardInput(@TempDir Path folder) {
    Path html = folder.resolve("a.html");
    Path json = folder.resolve("a.json");
    Path csv = folder.resolve("a.csv");

    Run run =
        Run.withInput(
            PATH, "analyze", "-", "--accuracy", "--html", html, "--json", json, "--csv", csv);

    assertThat(run.exitCode()).as(run.errors()).isZero();
    assertThat(run.output()).contains("5 edges among 6 variables", "Exact", "4 sources");
    assertThat(html).content().contains("Structure of standard input", "The community graph");
    assertThat(json).content().contains("\"version\": 1", "\"rank_correlation\"");
    assertThat(csv).content().hasLineCount(7);
  }

  @Test
  void takesTheSourcesAskedFor() {
    assertThat(Run.withInput(PATH, "analyze", "-", "--sources", "2").output())
        .contains("from 2 of 6 sources");
    assertThat(Run.withInput(PATH, "analyze", "-", "--sources", "all").output()).contains("Exact");
  }

  @Test
  void refusesWhatItCannotDoAndKeepsTheFormula(@TempDir Path folder) throws IOException {
    Path formula = Files.writeString(folder.resolve("f.cnf"), PATH);

    tutti("analyze", formula, "--sources", "0").assertError("a whole number from 1, or 'all'");
    tutti("analyze", formula, "--sources", "3", "--accuracy").assertError("needs all sources");
    tutti("analyze", formula, "--csv", formula).assertError("it is also the input");
    tutti("analyze", folder.resolve("none.cnf")).assertError("no such file");
    assertThat(formula).hasContent(PATH);
  }
}
