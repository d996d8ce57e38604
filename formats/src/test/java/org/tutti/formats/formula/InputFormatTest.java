package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFormatTest {
  @ParameterizedTest
  @CsvSource({
    "a.wcnf,WCNF",
    "a.WCNF.XZ,WCNF",
    "a.opb.bz2,OPB",
    "a.dimacs,CNF",
    "a.wcnf/b,",
    "wcnf,",
    ".gz,"
  })
  void goesByTheName(String name, InputFormat format) {
    assertThat(InputFormat.byName(name)).isEqualTo(format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 1 0\n", "3 1 2 0\n5 -1 0\n2 -2 0\n", "99999999999 1 0\n"})
  void neverReadsWeightsAsLiterals(String text) {
    assertThatThrownBy(() -> read(text, "soft.wcnf.gz"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("this looks like weighted MaxSAT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"3 1 0\n5 -1 0\n", "c soft\n-4 1 0 c gain\n2 0\n", "0 2 0\n", "3 1 0\n5 -1"})
  void refusesWhatReadsBothWaysUnlessSomethingTells(String text) throws IOException {
    assertThatThrownBy(() -> read(text, "input.txt"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("input.txt: ", "--format");
    ReadSettings told = new ReadSettings(Strictness.NORMAL, InputFormat.CNF);
    Formula byFlag =
        new DimacsReader(told, warning -> {}, () -> false)
            .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "input.wcnf");
    assertThat(Reading.words(byFlag)).isEqualTo(Reading.words(read(text, "input.cnf")));
    assertThat(byFlag.clauses()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 0 -1 0\n", "1\n2 0\n-1 0\n", "1 2 0\n0\n"})
  void readsWhatCanOnlyBeCnf(String text) throws IOException {
    assertThat(read(text, "input.txt").clauses()).isEqualTo(2);
  }

  @Test
  void aHeaderOutranksTheName() throws IOException {
    assertThat(read("p cnf 3 1\n3 1 0\n", "plain.wcnf").clauses()).isEqualTo(1);
  }

  private static Formula read(String text, String name) throws IOException {
    return new DimacsReader().read(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }
}
