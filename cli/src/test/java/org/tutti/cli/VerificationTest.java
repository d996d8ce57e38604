package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.cli.check.CheckReporter;
import org.tutti.cli.check.Verification;
import org.tutti.formats.formula.Formula;

class VerificationTest {
  private static final Formula UNSATISFIABLE =
      Formula.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});

  @TempDir Path folder;
  private final List<String> comments = new ArrayList<>();

  @Test
  void passesARefutation() throws IOException {
    verify(UNSATISFIABLE, "1 0\n0\n", false);

    assertThat(comments).endsWith("the proof is verified");
  }

  @Test
  void failsOnAWrongStep() {
    assertThatIOException()
        .isThrownBy(() -> verify(UNSATISFIABLE, "0\n", false))
        .withMessageContaining("not verified: step 1");
  }

  @Test
  void takesNoModelForARefutation() {
    assertThatIOException()
        .isThrownBy(() -> verify(Formula.of(new int[] {1}), "1 0\n", false))
        .withMessageContaining("without the empty clause");
  }

  @Test
  void endsOnAStop() {
    assertThatThrownBy(() -> verify(UNSATISFIABLE, "1 0\n".repeat(5000) + "0\n", true))
        .isInstanceOf(InterruptedIOException.class);
  }

  @Test
  void reportsProgressAtGrowingIntervals() {
    AtomicLong clock = new AtomicLong();
    CheckReporter reporter = new CheckReporter(comments::add, () -> false, clock::get);

    for (int second = 1; second <= 8; second++) {
      clock.set(TimeUnit.SECONDS.toNanos(second));
      if (second <= 2) {
        reporter.stepsRead(100);
      } else {
        reporter.stepsUndone(second, 10);
      }
    }

    assertThat(comments)
        .containsExactly(
            "2.00 s: read 100 steps of the proof",
            "4.00 s: checked 40% of the proof",
            "8.00 s: checked 80% of the proof");
  }

  private void verify(Formula formula, String proof, boolean stopped) throws IOException {
    Path file = Files.writeString(folder.resolve("proof"), proof);
    Verification.requireRefutation(formula, file, false, comments::add, () -> stopped);
  }
}
