package org.tutti.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cli.flags.Parser;
import picocli.CommandLine;

class ShortcutTest {
  private static final CommandLine MODEL = Parser.model(SolveCommand.class);
  private static final List<String> VALUES =
      List.of(
          "0", "2", "1025", "-5", "1.5m", "", "-", "--", "a=b", "@f.cnf", "\"x\"", "true", "${x}");

  @Test
  void agreesWithTheModelOnEveryFlagAndValue() {
    int accepted = 0;
    for (String flag : MODEL.getCommandSpec().optionsMap().keySet()) {
      accepted += compare(List.of(flag));
      for (String value : VALUES) {
        accepted +=
            compare(List.of(flag, value)) + compare(List.of("f.cnf", flag + "=" + value, value));
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @Test
  void agreesWithTheModelOnEveryPairOfFlags() {
    int accepted = 0;
    for (String first : MODEL.getCommandSpec().optionsMap().keySet()) {
      for (String second : MODEL.getCommandSpec().optionsMap().keySet()) {
        accepted +=
            compare(List.of(first, second)) + compare(List.of(first, "2", second, "3", "f"));
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f.cnf",
        "f.cnf p.drat -q",
        "--threads 2 --timeout 60 --verify -",
        "solve --quiet --config c --threads=2 --seed=1 --deterministic --stats s f"
      })
  void takesTheUsualCommandLines(String line) {
    assertThat(compare(List.of(line.split(" ")))).isOne();
  }

  /** Returns 1 if the shortcut takes the words, and else 0. */
  private static int compare(List<String> words) {
    SolveCommand quick = Shortcut.parse(words);
    if (quick == null) {
      return 0;
    }
    Parser.parse(MODEL, words.get(0).equals("solve") ? words.subList(1, words.size()) : words);
    assertThat(quick)
        .as("%s", words)
        .usingRecursiveComparison()
        .withEqualsForType(Path::equals, Path.class)
        .isEqualTo(MODEL.getCommand());
    return 1;
  }
}
