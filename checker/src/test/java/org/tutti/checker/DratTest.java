package org.tutti.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tutti.checker.Checks.FORK;
import static org.tutti.checker.Checks.FORK_PROOF;
import static org.tutti.checker.Checks.SQUARE;
import static org.tutti.checker.Checks.check;
import static org.tutti.checker.Checks.formula;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.checker.Verdict.Outcome;
import org.tutti.formats.formula.Formula;

class DratTest {
  @Test
  void acceptsARefutation() {
    Verdict verdict = check(FORK, "c by hand\r\n" + FORK_PROOF.replace("\n", " \r\n"));

    assertThat(verdict.verified()).isTrue();
    assertThat(verdict.format()).isEqualTo(Format.TEXT_DRAT);
    assertThat(verdict.counts()).isEqualTo(new Verdict.Counts(4, 0, 3, 0));
    assertThat(verdict.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 0;4 0;0                   | step 1: the lemma '1 0' is neither RUP nor RAT",
        "1 2 0;1 0;0                 | step 3: the empty clause does not follow",
        "1 4 0;1 0;4 0;0             | step 2: the lemma '1 0' is neither RUP nor RAT",
        "d 3 2 1 0;1 2 0;1 0;4 0;0   | step 2: the lemma '1 2 0' is neither RUP nor RAT",
        "1 2 0;d 2 1 0;1 0;4 0;0     | step 3: the lemma '1 0' is neither RUP nor RAT",
        "1 2 0;1 0;2                 | line 3: the file is cut off",
        "1 2 0;1 x 0                 | line 2: expected a number, found 'x'",
        "1 2 0;1x 0                  | line 2: expected a blank after the number 1",
        "1 2 0;-0                    | line 2: a minus sign stands before no variable",
        "1 2 0;-2147483648 0         | line 2: the literal -2147483648 is beyond the limit",
        "1 2 0;18446744073709551617 0| line 2: a number has more than 18 digits"
      })
  void namesTheFailingStep(String proof, String message) {
    Verdict verdict = check(FORK, proof.replace(';', '\n'));

    assertThat(verdict.outcome()).isEqualTo(Outcome.REJECTED);
    assertThat(verdict.message()).startsWith(message);
  }

  @Test
  void rejectsEveryProperPrefixOfAProof() {
    byte[] proof =
        Step.binary(
            List.of(
                Step.add(List.of(1, 2)),
                Step.add(List.of(1)),
                Step.add(List.of(4)),
                Step.add(List.of())));

    assertThat(check(FORK, proof, CheckSettings.DEFAULT).verified()).isTrue();
    for (int length = 0; length < proof.length; length++) {
      assertThat(check(FORK, Arrays.copyOf(proof, length), CheckSettings.STRICT).verified())
          .isFalse();
    }
    assertThat(check(FORK, "1 2 0\n1 0\n").message())
        .isEqualTo("the proof ends after step 2 without the empty clause");
  }

  @Test
  void acceptsAConflictWithoutTheEmptyClauseWithAWarning() {
    for (Verdict verdict : List.of(check(FORK, "1 2 0\n1 0\n4 0\n"), check(SQUARE, "1 0\n"))) {
      assertThat(verdict.verified()).as(verdict.message()).isTrue();
      assertThat(verdict.format()).isEqualTo(Format.TEXT_DRAT);
      assertThat(verdict.warnings())
          .containsExactly("the proof ends in a conflict, but without the empty clause");
    }
    assertThat(check(FORK, "1 0\n4 0\n").outcome()).isEqualTo(Outcome.REJECTED);
  }

  @Test
  void neverTakesAFalseModelForAProof() {
    Verdict verdict = check(formula("1 0 -1 2 0 -2 0"), "1 2 0\n");
    assertThat(verdict.format()).isEqualTo(Format.SOLUTION);
    assertThat(verdict.verified()).isFalse();
  }

  @Test
  void readsEveryLineEnd() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String proof = "c a proof\n9 1 2 0\nc on\n" + Checks.FORK_PROOF;
      assertThat(check(FORK, proof.replace("\n", end)).verified()).isTrue();
      assertThat(check(FORK, "c a proof\n1 2 0\n?".replace("\n", end)).message())
          .startsWith("line 3:");
    }
  }

  @Test
  void rejectsAProofOfASatisfiableFormula() {
    Formula lacksOne = formula("1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 4 5 0 -1 4 -5 0 -1 -4 5 0");

    assertThat(check(lacksOne, FORK_PROOF).outcome()).isEqualTo(Outcome.REJECTED);
    assertThat(check(lacksOne, "1 2 0\n1 0\n4 0\n-5 0\n0\n").message())
        .startsWith("step 4: the lemma '-5 0' is neither RUP nor RAT");
  }

  @Test
  void needsNoLemmaWherePropagationRefutesTheFormula() {
    assertThat(check(formula("1 0 -1 2 0 -2 0"), "").verified()).isTrue();
    assertThat(check(formula("1 2 0 0"), "").verified()).isTrue();
    assertThat(check(SQUARE, "").outcome()).isEqualTo(Outcome.INCOMPLETE);
  }

  @Test
  void keepsAClauseUntilItsLastCopyGoes() {
    String twoCopies = "1 2 0\n2 1 1 0\nd 1 2 0\n";

    assertThat(check(FORK, twoCopies + "1 0\n4 0\n0\n", CheckSettings.STRICT).verified()).isTrue();
    assertThat(check(FORK, twoCopies + "d 1 2 0\n1 0\n4 0\n0\n").verified()).isFalse();
  }

  @Test
  void ignoresTheDeletionOfAUnitOrAReason() {
    Formula chain = formula("4 0 -4 1 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0");

    assertThat(check(chain, "d 4 0\nd -4 1 0\n2 0\n0\n", CheckSettings.STRICT).verified()).isTrue();
  }

  @Test
  void givesNoRatStepTheBenefitOfADeletedUnit() {
    assertThat(check(formula("1 0"), "d 1 0\n-1 0\n0\n").message())
        .startsWith("step 2: the lemma '-1 0' is neither RUP nor RAT");
  }

  @Test
  void warnsOfAbsentDeletionsUnlessStrict() {
    String proof = "d 1 2 0\nd 7 0\n" + FORK_PROOF;
    String first = "step 1: the deleted clause '1 2 0' is not there";

    assertThat(check(FORK, proof).verified()).isTrue();
    assertThat(check(FORK, proof).warnings())
        .containsExactly(first, "2 deletions in all name a clause that is not there");
    assertThat(check(FORK, proof, CheckSettings.STRICT).message()).isEqualTo(first);
  }

  @Test
  void onlyAStrictCheckMindsWhatNothingNeeds() {
    String unneeded = "8 9 0\n-8 0\n" + FORK_PROOF;
    String trailing = FORK_PROOF + "1 0\n";

    assertThat(check(FORK, unneeded).verified()).isTrue();
    assertThat(check(FORK, unneeded, CheckSettings.STRICT).message()).startsWith("step 2:");
    assertThat(check(FORK, trailing).verified()).isTrue();
    assertThat(check(FORK, trailing, CheckSettings.STRICT).message()).startsWith("step 5:");
  }

  @Test
  void acceptsRatOnTheFirstLiteralOfAFarVariable() throws IOException {
    String definition = "2147483647 1 0\n-2147483647 -1 0\n";
    String uses = "-2147483647 2 0\n-2147483647 0\n4 0\n0\n";
    Verdict verdict = check(FORK, definition + uses, Checks.WITH_HINTS);

    assertThat(verdict.verified()).isTrue();
    assertThat(verdict.counts().ratLemmas()).isPositive();
    assertThat(check(FORK, Checks.lrat(verdict), CheckSettings.STRICT).verified()).isTrue();
    assertThat(check(FORK, "1 2147483647 0\n-2147483647 -1 0\n" + uses).message())
        .startsWith("step 1: the lemma '1 2147483647 0' is neither RUP nor RAT");
  }

  @Test
  void rejectsRatWhoseResolventFails() {
    assertThat(check(formula("1 2 0 3 -1 0 3 -2 0"), "9 -3 0\n-9 -3 0\n3 0\n0\n").message())
        .isEqualTo(
            "step 2: the lemma '-9 -3 0' is neither RUP nor RAT:"
                + " its resolvent with '9 -3 0' fails");
  }

  @Test
  void takesABinaryDeletionThatStartsLikeText() {
    // The literal 16 is a blank in binary.
    List<Step> proof =
        List.of(Step.delete(List.of(16, 24)), Step.add(List.of(1)), Step.add(List.of()));
    Verdict verdict =
        check(
            formula("16 24 0 1 2 0 1 -2 0 -1 2 0 -1 -2 0"),
            Step.binary(proof),
            CheckSettings.STRICT);

    assertThat(verdict.format()).isEqualTo(Format.BINARY_DRAT);
    assertThat(verdict.verified()).isTrue();
  }

  @Test
  void reportsTheCoreAndTheUsedLemmas() {
    Formula padded = formula("5 6 0 1 2 2 0 1 -2 0 2 1 0 -1 2 0 3 -3 0 -1 -2 0");
    Refutation refutation = check(padded, "5 6 7 0\nd 5 6 0\n1 0\n1 0\n0\n").refutation();
    List<String> used = new ArrayList<>();
    refutation.forEachUsedLemma((step, literals) -> used.add(step + Arrays.toString(literals)));

    assertThat(used).containsExactly("3[1]");
    assertThat(refutation.coreClauses().stream()).containsExactly(2, 3, 5, 7);
    assertThat(refutation.core().clauses()).isEqualTo(4);
    assertThat(refutation.core().length()).isEqualTo(13);
  }

  /** Copies of a lemma take steps but no words, and lemmas over new variables take both. */
  @ParameterizedTest
  @CsvSource({"'1 2 0', 300, 200 steps", "'%d 1 0', 30, 200 words"})
  void aRightProofBeyondTheCapacityIsAnErrorAndNoVerdict(String lemma, int count, String limit) {
    StringBuilder proof = new StringBuilder();
    for (int fresh = 10; fresh < 10 + count; fresh++) {
      proof.append(lemma.formatted(fresh)).append('\n');
    }
    byte[] bytes = proof.append(FORK_PROOF).toString().getBytes(UTF_8);
    CheckSettings small = new CheckSettings(false, false, CheckProgress.SILENT, 200);

    assertThat(check(FORK, bytes, CheckSettings.STRICT).verified()).isTrue();
    assertThatIOException()
        .isThrownBy(() -> Checker.check(FORK, new ByteArrayInputStream(bytes), small))
        .withMessageContainingAll("too large to check", limit);
    assertThatIOException()
        .isThrownBy(() -> Checker.checkDrat(FORK, new ByteArrayInputStream(bytes), small))
        .withMessageContainingAll("too large to check", limit);
  }

  @Test
  void progressCanAbandonTheCheck() {
    CheckProgress impatient =
        new CheckProgress() {
          @Override
          public void stepsRead(long steps) {
            throw new CancellationException();
          }
        };
    String proof = "1 2 0\n".repeat(5000) + FORK_PROOF;

    assertThatThrownBy(() -> check(FORK, proof, new CheckSettings(false, false, impatient)))
        .isInstanceOf(CancellationException.class);
  }
}
