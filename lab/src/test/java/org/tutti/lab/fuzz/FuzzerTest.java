package org.tutti.lab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The brief, seeded runs of the fuzzers. */
class FuzzerTest {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void dimacsReaderSurvives() throws IOException, InterruptedException {
    fuzz(DimacsTarget.class, DimacsTarget.seeds(), 3000);
  }

  @Test
  void problemReaderSurvives() throws IOException, InterruptedException {
    fuzz(ProblemTarget.class, ProblemTarget.seeds(), 500);
  }

  @Test
  void checkerSurvives() throws IOException, InterruptedException {
    fuzz(ProofTarget.class, ProofTarget.seeds(), 10_000);
  }

  private void fuzz(Class<?> target, List<byte[]> seeds, int runs)
      throws IOException, InterruptedException {
    List<String> flags = List.of("-seed=1", "-runs=" + runs);
    ProcessBuilder builder = Fuzzer.jazzer(target, seeds, folder, flags);
    // The run is too short for the optimising compiler to pay.
    builder.command().add(1, "-XX:TieredStopAtLevel=1");
    Process jazzer = builder.redirectErrorStream(true).start();
    try {
      String log = new String(jazzer.getInputStream().readAllBytes(), UTF_8);

      assertThat(jazzer.waitFor()).as("in %s:%n%s", folder, log).isZero();
      assertThat(log).contains("Done " + runs + " runs");
    } finally {
      jazzer.destroy();
    }
  }
}
