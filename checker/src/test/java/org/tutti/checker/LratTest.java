package org.tutti.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.checker.Checks.SQUARE;
import static org.tutti.checker.Checks.check;
import static org.tutti.checker.Checks.formula;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.Verdict.Outcome;
import org.tutti.formats.formula.Formula;

class LratTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 1 0 1 2 0;5 d 1 2 0;6 0 5 3 4 0",
        "4 d 0;900000000000 1 0 1 2 0;7 0 900000000000 3 4 0",
        "5 1 0 -3 1 -4 2 0;6 0 5 3 4 0",
        "5 9 1 0 0;6 -9 -1 0 0;7 1 0 1 2 0;8 0 7 3 4 0"
      })
  void acceptsChainsAndResolvents(String proof) {
    Verdict verdict = check(SQUARE, proof.replace(';', '\n'), CheckSettings.STRICT);

    assertThat(verdict.format()).isEqualTo(Format.TEXT_LRAT);
    assertThat(verdict.verified()).as(verdict.message()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "5 0 1 2 0                 | line 1: lemma 5, '0', has the hint 1, which is not unit",
        "5 1 0 1 2 0;6 0 5 3 0     | line 2: lemma 6, '0', has hints that end without a conflict",
        "5 1 0 1 2 0;6 0 3 5 4 0   | has the hint 3, which is not unit",
        "5 1 0 1 7 0               | has the hint 7, but that clause is not there",
        "5 1 0 5 0                 | has the hint 5, but that clause is not there",
        "4 d 2 0;5 1 0 1 2 0       | has the hint 2, but that clause is not there",
        "5 1 0 1 2 0;5 0 5 3 4 0   | has the number of a clause that is still there",
        "5 1 0 -3 1 0              | none for its resolvent with clause 4",
        "5 1 0 -3 -4 2 0           | has no conflict in its resolvent with clause 3",
        "5 9 0 0;6 -9 0 0          | none for its resolvent with clause 5",
        "5 1 0 1 2 0;-6 0 5 3 4 0  | a clause's number must be positive",
        "5 1 0 1 2 0;6 0 5 3 4     | the file is cut off"
      })
  void rejectsBadHints(String proof, String message) {
    Verdict verdict = check(SQUARE, proof.replace(';', '\n'));

    assertThat(verdict.outcome()).isEqualTo(Outcome.REJECTED);
    assertThat(verdict.message()).contains(message);
  }

  @Test
  void restatesClausesThatRepeatALiteral() throws IOException {
    Formula repeating = Checks.formula("1 1 2 0 -1 2 0 1 -2 0 -1 -2 -2 0");

    String lrat = Checks.lrat(check(repeating, "1 0\n0\n", Checks.WITH_HINTS));

    assertThat(lrat).startsWith("5 1 2 0 1 0\n5 d 1 0\n6 -1 -2 0 4 0\n6 d 4 0\n");
    assertThat(check(repeating, lrat, CheckSettings.STRICT).verified()).isTrue();
  }

  @Test
  void forgetsAHintThatWasUsedAndThenDeleted() {
    assertThat(check(SQUARE, "5 1 0 1 2 0\n5 d 1 0\n6 1 0 1 2 0\n").message())
        .contains("has the hint 1, but that clause is not there");
    assertThat(check(SQUARE, "5 1 0 1 2 0\n6 1 0 65537 2 0\n").message())
        .contains("has the hint 65537, but that clause is not there");
  }

  @Test
  void givesACandidateToALemmaWhoseCandidatesAreAllGone() throws IOException {
    Formula formula = Checks.formula("1 2 0 1 -2 0 -1 2 0 -1 -2 0 -3 4 0");
    String proof = "d -3 4 0\n3 0\n-3 1 0\n0\n";

    String lrat = Checks.lrat(check(formula, proof, Checks.WITH_HINTS));

    assertThat(lrat).contains("6 5 0 0\n7 5 -3 0 6 0\n8 3 0 -7 6 0\n8 d 6 7 0\n");
    assertThat(check(formula, lrat, CheckSettings.STRICT).verified()).isTrue();
  }

  @Test
  void stillKnowsEveryCandidateAfterManyDeletions() {
    StringBuilder proof = new StringBuilder("5 9 0 0\n");
    for (int number = 6; number < 100; number++) {
      proof.append("%d 9 8 0 5 0\n%1$d d %1$d 0\n".formatted(number));
    }

    assertThat(check(SQUARE, proof + "100 -9 0 0\n").message())
        .endsWith("none for its resolvent with clause 5");
  }

  @Test
  void deletedClausesTakeNoMemoryAfterARatStep() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process small =
        new ProcessBuilder(java, "-Xmx24m", "-cp", classPath, LongProof.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(small.getInputStream()).asString(UTF_8).endsWith("VERIFIED");
    assertThat(small.waitFor()).isZero();
  }

  /** Checks a RAT step and a million lemmas that are deleted at once. Kept, they take 60 MB. */
  static final class LongProof {
    public static void main(String[] args) throws IOException {
      byte[] thousand = "6 9 8 0 5 0\n6 d 6 0\n".repeat(1000).getBytes(UTF_8);
      List<InputStream> parts = new ArrayList<>();
      parts.add(new ByteArrayInputStream("5 9 0 0\n".getBytes(UTF_8)));
      for (int part = 0; part < 1000; part++) {
        parts.add(new ByteArrayInputStream(thousand));
      }
      parts.add(new ByteArrayInputStream("6 1 0 1 2 0\n7 0 6 3 4 0\n".getBytes(UTF_8)));
      InputStream proof = new SequenceInputStream(Collections.enumeration(parts));
      System.out.print(Checker.check(SQUARE, proof, CheckSettings.STRICT).outcome());
    }
  }

  @Test
  void needsTheEmptyClause() {
    assertThat(check(SQUARE, "5 1 0 1 2 0\n").outcome()).isEqualTo(Outcome.INCOMPLETE);
  }

  @Test
  void onlyAStrictCheckMindsARepeatedHint() {
    String proof = "5 1 0 1 1 2 0\n6 0 5 3 4 0\n";

    assertThat(check(SQUARE, proof).verified()).isTrue();
    assertThat(check(SQUARE, proof, CheckSettings.STRICT).message()).endsWith("already satisfied");
  }

  @Test
  void readsTheBinaryEncoding() {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    writeStep(proof, 'a', 500, 1, 0, 1, 2, 0);
    writeStep(proof, 'd', 1, 2, 0);
    writeStep(proof, 'a', 501, 0, 500, 3, 4, 0);
    Verdict verdict = check(SQUARE, proof.toByteArray(), CheckSettings.STRICT);

    assertThat(verdict.format()).isEqualTo(Format.BINARY_LRAT);
    assertThat(verdict.verified()).isTrue();
  }

  @Test
  void writesOnlyWhatIsNeededAndDeletesAfterTheLastUse() throws IOException {
    Verdict verdict =
        check(formula("1 2 0 1 -2 0 5 6 0 -1 2 0 -1 -2 0"), "5 6 7 0\n1 0\n0\n", Checks.WITH_HINTS);

    assertThat(Checks.lrat(verdict).lines())
        .containsExactly(
            "5 d 3 0", "6 1 0 1 2 0", "6 d 1 2 0", "7 2 0 6 4 0", "7 d 4 0", "8 0 7 6 5 0");
  }

  private static void writeStep(ByteArrayOutputStream proof, char mark, long... numbers) {
    proof.write(mark);
    LongStream.of(numbers).forEach(number -> Step.writeBinary(number, proof));
  }
}
