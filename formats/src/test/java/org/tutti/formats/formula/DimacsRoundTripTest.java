package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DimacsRoundTripTest {
  @Property(tries = 20, seed = "1")
  void aWrittenFormulaReadsBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    for (int clauses = random.nextInt(20_000); clauses > 0; clauses--) {
      for (int size = random.nextInt(6); size > 0; size--) {
        int variable = 1 + random.nextInt(Formula.MAX_VARIABLES >> random.nextInt(27));
        builder.add(random.nextBoolean() ? variable : -variable);
      }
      builder.add(0);
    }
    Formula formula = builder.build();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    DimacsWriter.write(formula, text);

    Reading reading = Reading.of(text.toByteArray());

    assertThat(reading.words()).isEqualTo(Reading.words(formula));
    assertThat(reading.formula().clauses()).isEqualTo(formula.clauses());
    assertThat(reading.formula().highestUsedVariable()).isEqualTo(formula.highestUsedVariable());
    assertThat(reading.warnings()).isEmpty();
  }

  @Property(tries = 300, seed = "2")
  void theFastPathAgreesWithTheCarefulOne(@ForAll("pieces") List<String> pieces) {
    byte[] text = ("p cnf 40 3\n" + String.join("", pieces)).getBytes(UTF_8);
    assertThat(outcome(new ByteArrayInputStream(text))).isEqualTo(outcome(Reading.trickle(text)));
  }

  @Property(tries = 50, seed = "3")
  void aWrittenModelHasShortLinesAndReadsBack(
      @ForAll @IntRange(max = 30_000) int variables, @ForAll long seed) throws IOException {
    Valuation model =
        new Valuation(variables, BitSet.valueOf(new Random(seed).longs(500).toArray()));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    DimacsWriter.write(model, text);

    assertThat(text.toString(UTF_8)).endsWith(" 0\n");
    assertThat(text.toString(UTF_8).lines())
        .allMatch(line -> line.startsWith("v ") && line.length() <= 78);
    Valuation read =
        Solution.read(new ByteArrayInputStream(text.toByteArray()), "", variables).wholeModel("");
    for (int variable = 1; variable <= variables; variable++) {
      assertThat(read.literal(variable)).isEqualTo(model.literal(variable));
    }
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "1 ", "-2 ", "37\t", "-41 ", "0 ", "0\n", "0", "9", "-", "\n", "\r", "\r\n", " ", "c ")
        .list()
        .ofMaxSize(60);
  }

  private static String outcome(InputStream input) {
    try {
      Reading reading = Reading.of(input, Strictness.RELAXED);
      return reading.words() + reading.warnings();
    } catch (IOException refusal) {
      return refusal.getMessage();
    }
  }
}
