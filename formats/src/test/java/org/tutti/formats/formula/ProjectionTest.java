package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.formats.problem.ProblemReader;

class ProjectionTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c ind 1 3 0\np cnf 4 1\n1 2 0\n",
        "p cnf 4 1\n1 2 0\nc p show 3 1 0",
        "c ind 3 0\rp cnf 4 1\r1\rc\tp  show 1 3\r2 0\r",
        "p cnf 4 1 c ind 1 0\n1 2 0 c ind 3 0\n",
        "p cnf 4 1\n1 2 0\n%\n0\nc ind 1 3 0\n"
      })
  void joinsLinesFromAnywhere(String text) throws IOException {
    Script script = read(text);
    assertThat(requireNonNull(script.projection()).variables()).containsExactly(1, 3);
    assertThat(script.formula().length()).isEqualTo(3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void tellsAnEmptyProjectionFromNone() throws IOException {
    assertThat(requireNonNull(read("c ind 0\np cnf 1 0\n").projection()).variables()).isEmpty();
    assertThat(read("c ind is short\nc index 1 0\nc p weight 1 0\nc\np cnf 1 0\n").projection())
        .isNull();
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfALineThatOnlyStartsLikeOne() throws IOException {
    assertThat(read("p cnf 2 0\nc ind 1 -2 0\n").projection()).isNull();
    assertThat(warnings)
        .containsExactly("f: line 2: '-2' is no variable, so this line is no projection");
  }

  private Script read(String text) throws IOException {
    return new ProblemReader(new ReadSettings(Strictness.STRICT, null), warnings::add, () -> false)
        .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f")
        .script();
  }
}
