package org.tutti.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.formats.output.OutputGuard;

class ProofFileTest {
  private static final int[] NO_LITERALS = {};

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ProofFile text = new ProofFile(bytes, ProofFormat.TEXT);

  @Test
  void writesText() {
    ProofLog log = text.openLog(/* shared= */ false);
    log.add(new int[] {7, 1, -10, 999, -Integer.MAX_VALUE, 7}, 1, 4);
    log.delete(new int[] {-9, 1000}, 0, 2);
    log.add(NO_LITERALS, 0, 0);

    assertThat(bytes.toString(US_ASCII)).isEqualTo("1 -10 999 -2147483647 0\nd -9 1000 0\n0\n");
  }

  @Test
  void writesBinary() {
    ProofLog log = new ProofFile(bytes, ProofFormat.BINARY).openLog(/* shared= */ false);
    log.add(new int[] {1, -63, 64}, 0, 3);
    log.delete(new int[] {5, -8192, -Integer.MAX_VALUE}, 1, 2);
    log.add(NO_LITERALS, 0, 0);

    assertThat(bytes.toByteArray())
        .containsExactly(
            'a', 2, 127, 0x80, 1, 0, 'd', 0x81, 0x80, 1, 0xff, 0xff, 0xff, 0xff, 0x0f, 0, 'a', 0);
  }

  @Test
  void writesALineLongerThanTheBuffer() {
    ProofLog log = text.openLog(/* shared= */ false);
    int[] literals = new int[20_000];
    Arrays.fill(literals, -Integer.MAX_VALUE);
    log.add(new int[] {1}, 0, 1);
    log.delete(literals, 0, literals.length);
    log.flush();

    assertThat(bytes.toString(US_ASCII))
        .isEqualTo("1 0\nd " + "-2147483647 ".repeat(literals.length) + "0\n");
  }

  @Test
  void dropsALineThatItsSolverDidNotFinish() {
    ProofLog log = text.openLog(/* shared= */ false);
    assertThatThrownBy(() -> log.add(new int[] {1, 2}, 0, 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
    log.add(new int[] {3}, 0, 1);
    log.flush();

    assertThat(bytes.toString(US_ASCII)).isEqualTo("3 0\n");
  }

  @Test
  void nobodyWritesAfterTheEmptyClause() {
    List<ProofLog> logs = sharedLogs(text, 2);
    logs.get(0).add(new int[] {1}, 0, 1);
    logs.get(1).add(new int[] {2}, 0, 1);
    assertThat(text.isRefuted()).isFalse();
    logs.get(1).add(NO_LITERALS, 0, 0);
    logs.get(0).add(NO_LITERALS, 0, 0);

    assertThat(text.isRefuted()).isTrue();
    assertThat(bytes.toString(US_ASCII)).isEqualTo("2 0\n0\n");
  }

  @Test
  void threadsKeepTheirLinesWholeAndInOrder() throws IOException {
    int lines = 20_000;
    List<ProofLog> logs = sharedLogs(text, 4);
    IntStream.range(0, 4)
        .parallel()
        .forEach(
            solver -> {
              for (int line = 1; line <= lines; line++) {
                logs.get(solver).add(new int[] {solver + 1, -line}, 0, 2);
              }
              logs.get(solver).flush();
            });

    text.close();

    int[] seen = new int[4];
    for (String line : bytes.toString(US_ASCII).lines().toList()) {
      int solver = line.charAt(0) - '1';
      assertThat(line).isEqualTo((solver + 1) + " -" + ++seen[solver] + " 0");
    }
    assertThat(seen).containsOnly(lines);
  }

  @Test
  void nobodyWaitsForAnothersWrite() throws InterruptedException, IOException {
    Semaphore entered = new Semaphore(0);
    Semaphore disk = new Semaphore(0);
    OutputStream slow =
        new FilterOutputStream(bytes) {
          @Override
          public void write(byte[] lines, int from, int length) {
            entered.release();
            disk.acquireUninterruptibly();
            bytes.write(lines, from, length);
          }
        };
    ProofFile file = new ProofFile(slow, ProofFormat.TEXT);
    List<ProofLog> logs = sharedLogs(file, 2);
    logs.get(0).add(new int[] {1}, 0, 1);
    Thread writer = new Thread(logs.get(0)::flush);
    writer.start();
    entered.acquire();

    logs.get(1).add(new int[] {2}, 0, 1);
    logs.get(1).flush();
    assertThat(bytes.size()).isZero();
    disk.release(2);
    writer.join();
    file.close();

    assertThat(bytes.toString(US_ASCII)).isEqualTo("1 0\n2 0\n");
  }

  @Test
  void oneFailedWriteSpoilsTheProofForGood() {
    OutputStream failsOnce =
        new OutputStream() {
          private boolean failed;

          @Override
          public void write(int value) throws IOException {
            if (!failed) {
              failed = true;
              throw new IOException("disk full");
            }
            bytes.write(value);
          }
        };
    ProofFile file = new ProofFile(failsOnce, ProofFormat.TEXT);
    List<ProofLog> logs = sharedLogs(file, 2);
    logs.get(0).add(new int[] {1}, 0, 1);

    assertThatThrownBy(logs.get(0)::flush).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> logs.get(1).add(NO_LITERALS, 0, 0)).hasMessageContaining("disk full");
    assertThatThrownBy(file::close).hasMessage("cannot write the proof: disk full");
    assertThat(file.isRefuted()).isFalse();
    assertThat(bytes.size()).isZero();
  }

  @Test
  void aFailedCloseIsAFailure() {
    OutputStream failsToClose =
        new ByteArrayOutputStream() {
          @Override
          public void close() throws IOException {
            throw new IOException("quota exceeded");
          }
        };
    ProofFile file = new ProofFile(failsToClose, ProofFormat.BINARY);

    assertThatThrownBy(file::close).hasMessageContaining("quota exceeded");
    assertThat(file.hasFailed()).isTrue();
  }

  @Test
  void replacesAFile(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("proof"), "an older and longer proof");
    Output forced = new OutputGuard(true).claim("proof", path, FileKind.PROOF);
    try (ProofFile file = ProofFile.create(forced, ProofFormat.TEXT)) {
      file.openLog(/* shared= */ false).add(NO_LITERALS, 0, 0);
    }

    assertThat(Files.readString(path)).isEqualTo("0\n");
  }

  private static List<ProofLog> sharedLogs(ProofFile file, int count) {
    return IntStream.range(0, count).mapToObj(any -> file.openLog(/* shared= */ true)).toList();
  }
}
