package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.cli.flags.Parser;

class ConfigCommandTest {
  @Test
  void theWholeOutputLoadsAgain(@TempDir Path folder) throws IOException {
    Run first = tutti("config", "--members=lrb-hc", "--set", "luby-unit=77", "--no-sharing");
    assertThat(first.output())
        .contains("#   vsids-gb ", "#   sharing.enabled = ")
        .contains("\nsingle = \"lrb-hc\"\n", "\nluby-unit = 77\n", "\nenabled = false\n");
    Path saved = Files.writeString(folder.resolve("saved.toml"), first.output());
    assertThat(tutti("config", "--config", saved)).isEqualTo(first);
  }

  @Test
  void printsOnePart() {
    assertThat(tutti("config", "members").output()).contains("chrono").doesNotContain("luby-unit");
    assertThat(tutti("config", "options").output()).contains("luby-unit").doesNotContain("[[");
    assertThat(tutti("config", "toml").output()).startsWith("version = 2\n");
    tutti("config", "option").assertError("did you mean 'options'?");
  }

  @Test
  void theReferencePageIsUpToDate() throws IOException {
    assertThat(Files.readString(Run.ROOT.resolve("docs/options.md")))
        .withFailMessage("docs/options.md is stale: run ./tutti config reference > docs/options.md")
        .isEqualTo(tutti("config", "reference").output());
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page :
        List.of(
            "command.md", "proofs.md", "bench.md", "studies.md", "predictor.md", "cluster.md")) {
      manual.append(Files.readString(Run.ROOT.resolve("docs").resolve(page)));
    }
    assertThat(Commands.ALL)
        .flatMap(type -> Parser.model(type).getCommandSpec().optionsMap().keySet())
        .allSatisfy(flag -> assertThat(manual.indexOf(flag)).as(flag).isNotNegative());
  }
}
