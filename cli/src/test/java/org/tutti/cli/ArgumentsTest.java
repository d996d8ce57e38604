package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Usage;
import org.tutti.cli.flags.Verb;
import org.tutti.cli.solve.SolveRequest;

class ArgumentsTest {
  @Property(tries = 1500, seed = "1", maxDiscardRatio = 10)
  void theQuickParserAgreesWithPicocli(@ForAll("commandLines") List<String> words) {
    Arguments plain = Arguments.parsePlain(Verb.SOLVE, words);
    Assume.that(plain != null);
    assertThat(plain).isEqualTo(Usage.parse(Verb.SOLVE, words));
  }

  @Provide
  Arbitrary<List<String>> commandLines() {
    String words =
        "--threads --threads=2 --set --set=a=b -q -q=1 --quiet --verify --stats= -- - -5 2 a=b"
            + " f.cnf @f \"x\" true a,b --sett";
    return Arbitraries.of(words.split(" ")).list().ofMaxSize(4);
  }

  @ParameterizedTest
  @CsvSource({"90, 90000", "90s, 90000", "0.25, 250", "5m, 300000", "1.5h, 5400000"})
  void readsATimeout(String text, long milliseconds) throws IOException {
    Arguments arguments = Arguments.parse(Verb.SOLVE, List.of("--timeout", text));
    assertThat(SolveRequest.of(arguments).timeout()).isEqualTo(milliseconds * 1_000_000);
  }
}
