package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.tutti;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.lab.store.Database;
import org.tutti.lab.store.Schema;

class StudyCommandTest {
  private static final Schema VERSION_1 = new Schema("a study", 0x54757473, 1, List.of());

  private final Path folder;
  private final Path formula;
  private final Path data;

  StudyCommandTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    formula = Files.writeString(folder.resolve("f.cnf"), Run.endlessFormula());
    data = folder.resolve("study.db");
  }

  @Test
  void aStudiedMemberSearchesAsItDoesInASolve() throws IOException {
    Path stats = folder.resolve("stats.json");
    Path config =
        Files.writeString(
            folder.resolve("mine.toml"),
            """
            version = 1
            [sharing]
            centrality-delay = 1
            [[member]]
            name = "mine"
            extends = "papers/glucose-hc-initial"
            centrality-head-start = 0
            """);
    String member = "--config=" + config;
    tutti(formula, member, "--threads=1", "--seed=5", "--conflicts=3000", "--stats", stats);
    tutti("study", "decisions", formula, member, "--seed=5", "--conflicts=3000", "-o", data);

    JsonObject solve =
        JsonParser.parseString(Files.readString(stats))
            .getAsJsonObject()
            .getAsJsonArray("members")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("counts");
    try (Database study = Database.open(data, VERSION_1)) {
      for (String counter : List.of("decisions", "propagations", "ticks", "preferred_bumps")) {
        assertThat(study.number("SELECT value FROM counter WHERE name = ?", counter))
            .as(counter)
            .isPositive()
            .isEqualTo(solve.get(counter).getAsLong());
      }
    }
  }

  @Test
  void theSameCommandReportsAgainWithoutRunning() {
    Path html = folder.resolve("study.html");
    String members = "--members=papers/glucose,chrono";

    Run first = tutti("study", "glue", formula, members, "--conflicts=300", "-o", data);
    Run again =
        tutti("study", "glue", formula, members, "--conflicts=300", "-o", data, "--html", html);

    assertThat(first.exitCode()).as(first.errors()).isZero();
    assertThat(first.errors()).contains("2/2", "f.cnf, chrono: 300 conflicts");
    assertThat(first.output()).containsPattern("Published +glucose +chrono");
    assertThat(again.errors()).hasLineCount(1).contains("which has 2 of them");
    assertThat(again.output()).isEqualTo(first.output());
    assertThat(html).content().contains("<svg");
  }

  @Test
  void saysWhenRunsAreTooShort() {
    assertThat(tutti("study", "glue", formula, "--conflicts=5", "-o", data).output())
        .contains("No run was long enough");
    assertThat(
            tutti(
                    "study",
                    "clauses",
                    formula,
                    "--config=papers/plain",
                    "--conflicts=150",
                    "-o",
                    data)
                .output())
        .contains("No formula ran until");
  }

  @Test
  void refusesBadInputBeforeAnyFileIsMade() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

    tutti("study", "glu", formula, "-o", data).assertError("the studies are glue, decisions");
    tutti("study", "glue", "-", "-o", data).assertError("not from standard input");
    tutti("study", "glue", notes, "-o", data).assertError("notes.txt");
    tutti("study", "glue", formula, "--members=papers/glukose", "-o", data)
        .assertError("papers/glucose");
    tutti("study", "glue", formula, "-o", notes).assertError("other than a database");
    tutti("study", "glue", folder, "-o", formula, "--force").assertError("it is also the input");
    assertThat(data).doesNotExist();
    assertThat(notes).hasContent("mine");
  }
}
