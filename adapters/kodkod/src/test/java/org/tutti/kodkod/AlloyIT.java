package org.tutti.kodkod;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs Alloy's own command line with nothing but the packed jar beside it. */
@Timeout(300)
class AlloyIT {
  /** The check is hard enough to bring in simplification and the further members. */
  private static final String MODEL =
      """
      sig Hole {}
      sig Pigeon { hole: one Hole }
      run Fits { all disj a, b: Pigeon | a.hole != b.hole } for exactly 8 Pigeon, 8 Hole
      check Crowded { some disj a, b: Pigeon | a.hole = b.hole } for exactly 9 Pigeon, 8 Hole
      """;

  @Test
  void alloySolvesWithTutti(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("pigeons.als"), MODEL);
    Process alloy =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                AlloyComparison.alloyJar() + File.pathSeparator + System.getProperty("shaded.jar"),
                "org.alloytools.alloy.core.infra.Alloy",
                "exec",
                "--solver",
                "tutti",
                "-y",
                "0",
                "pigeons.als")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(alloy.getInputStream().readAllBytes(), UTF_8);

    assertThat(alloy.waitFor()).as(output).isZero();
    assertThat(output).containsPattern("Fits .* SAT").containsPattern("Crowded .* UNSAT");
    assertThat(folder.resolve("pigeons/receipt.json")).content().contains("\"tutti\"");
  }
}
