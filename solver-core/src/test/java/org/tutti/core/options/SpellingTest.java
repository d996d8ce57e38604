package org.tutti.core.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> NAMES =
      List.of("--set", "--sat", "--stats", "--timeout", "-q", "version", "vmtf", "lrb-hc");

  @ParameterizedTest
  @CsvSource({
    "--sett, --set",
    "-stats, --stats",
    "--timout, --timeout",
    "vmft, vmtf",
    "LRB, lrb-hc"
  })
  void suggestsACloseName(String word, String name) {
    assertThat(Spelling.hint(word, NAMES)).isEqualTo("; did you mean '" + name + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t", "-v", "--lrat", "threads", "", "--"})
  void suggestsNoDistantName(String word) {
    assertThat(Spelling.hint(word, NAMES)).isEmpty();
  }
}
