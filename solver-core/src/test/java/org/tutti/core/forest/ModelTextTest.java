package org.tutti.core.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.formats.formula.InputException;

class ModelTextTest {
  /** A file of version 1. Every later release must read it. */
  private static final String VERSION_1 =
      """
      tutti-model 1
      # two trees
      tree
       split cl.glue 4.0
        leaf 1.0
        split rel.size 1.5
         leaf 0.5
         leaf 0.0
      tree
       leaf 0.25
      end 155b1f19
      """;

  @ParameterizedTest
  @CsvSource({"4, 9, 0.625", "5, 1.5, 0.375", "5, 1.6, 0.125"})
  void theScoreIsTheMeanOfTheLeavesReached(float glue, float size, double score)
      throws IOException {
    float[] vector = new float[Features.NAMES.size()];
    vector[Features.GLUE] = glue;
    vector[Features.SIZE + Features.RELATIVE] = size;

    assertThat(ModelText.parse(VERSION_1, "m").score(vector)).isEqualTo(score);
  }

  @Test
  void writesWhatItRead() throws IOException {
    Forest forest = ModelText.parse(VERSION_1, "m");

    assertThat(ModelText.write(forest, List.of("two trees"))).isEqualTo(VERSION_1);
  }

  @Test
  void aCommentStaysAComment() throws IOException {
    String text = ModelText.write(ModelText.parse(VERSION_1, "m"), List.of("a\ntree\rleaf 1"));

    assertThat(ModelText.parse(text, "m").trees()).isEqualTo(2);
  }

  @Test
  void anEditorMayChangeLineEndsAndIndentation() throws IOException {
    String saved = VERSION_1.replace("\n", " \r\n\r\n").replace(" leaf", "\tleaf");

    assertThat(ModelText.parse(saved, "m").nodes()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tutti-model 1 | p cnf 1 1 | m: not a model of 'tutti train'",
        "tutti-model 1 | tutti-model 2 | line 1: this Tutti reads models of version 1, not '2'",
        "cl.glue | cl.glew | line 4: unknown feature 'cl.glew'",
        "4.0 | NaN | line 4: 'NaN' is not a number",
        "4.0 | 5.0 | line 11: the model is damaged",
        "leaf 0.5 | leaf 1.5 | line 7: a score lies from 0 to 1",
        "leaf 0.0 | # gone | line 9: expected 'split FEATURE THRESHOLD' or 'leaf SCORE'",
        "end | # end | the model is cut off"
      })
  void damageIsReportedWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> ModelText.parse(VERSION_1.replace(good, bad), "m"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noPrefixOfAModelYieldsFewerTrees() {
    for (int length = 0; length < VERSION_1.indexOf("end") + 3; length++) {
      String prefix = VERSION_1.substring(0, length);
      assertThatThrownBy(() -> ModelText.parse(prefix, "m")).isInstanceOf(InputException.class);
    }
  }
}
