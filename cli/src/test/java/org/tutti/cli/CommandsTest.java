package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.cli.flags.Parser;
import org.tutti.cli.flags.Values;
import org.tutti.cli.solve.Shortcut;

class CommandsTest {
  @Test
  void theHelpListsEveryCommandAndEachHasItsOwn() {
    String help = tutti("--help").output();
    for (String name :
        "check config simplify extend bench report pick analyze study train node".split(" ", -1)) {
      assertThat(help).containsPattern("\n  " + name + " +[A-Z]");
      assertThat(tutti(name, "-h").output()).startsWith("Usage: tutti " + name + " [OPTIONS]");
    }
  }

  @Test
  void helpIsACommand() {
    assertThat(tutti("help")).isEqualTo(tutti("--help"));
    assertThat(tutti("help", "check")).isEqualTo(tutti("check", "--help"));
    tutti("help", "chek").assertError("no command 'chek'; did you mean 'check'?");
  }

  @Test
  void suggestsTheCommandBeforeBlamingItsArguments() {
    tutti("chek", Run.PIGEONS).assertError("no such file or command; did you mean 'check'?");
    tutti("simplfy", Run.PIGEONS, "-o", "x").assertError("did you mean 'simplify'?");
    tutti("formula", Run.PIGEONS).assertError("formula: no such file");
  }

  @Test
  void theShortcutTakesNoOtherCommandForAFormula() {
    assertThat(Commands.ALL.subList(1, Commands.ALL.size()))
        .allSatisfy(type -> assertThat(Shortcut.parse(List.of(Commands.name(type)))).isNull());
  }

  @Test
  void onlyTheFirstWordNamesACommand() {
    tutti("--strict", "report").assertError("report: no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve    | --threads --cluster --config --members --set --no-sharing --assume --models
          solve    | --project --timeout --conflicts --seed --deterministic --proof --proof-format
          solve    | --verify --stats --strict -q --quiet --no-model -h --help -V --version
          check    | --core --lrat --strict -q --quiet
          config   | --config --members --set --no-sharing
          simplify | -o --output --extension --config --set --seed --strict -q --quiet
          bench    | -o --output --timeout --seeds --seed --config --members --set --alone --threads
          bench    | --sharing --deterministic --solver --redo --cluster --html --csv --json -q --quiet
          report   | --baseline --only --html --svg --plot --csv --json
          pick     | --threads --only -o --output
          analyze  | --html --json --csv --sources --accuracy --strict
          study    | -o --output --html --config --members --set --conflicts --samples --seed -q --quiet
          train    | -o --output --html --features --trees --depth --seed -q --quiet
          node     | --cluster --listen --threads
          """)
  void keepsTheFlagsOfTheFirstRelease(String name, String flags) {
    assertThat(Commands.ALL)
        .filteredOn(type -> Commands.name(type).equals(name))
        .singleElement()
        .satisfies(
            type ->
                assertThat(Parser.model(type).getCommandSpec().optionsMap())
                    .containsKeys(flags.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({"90, 90000", "90s, 90000", "0.25, 250", "5m, 300000", "1.5h, 5400000"})
  void readsATime(String text, long milliseconds) {
    assertThat(Values.time(text)).hasMillis(milliseconds);
  }

  @Test
  void theManPageAndTheCompletionComeFromTheSameModel(@TempDir Path share) throws IOException {
    ShellFiles.main(new String[] {share.toString(), "1.2.3"});

    assertThat(share.resolve("man/man1/tutti.1"))
        .content()
        .contains("tutti train [OPTIONS]", "\\-\\-lrat", "Exit codes: 10")
        .doesNotContain("%n");
    assertThat(share.resolve("bash-completion/completions/tutti"))
        .content()
        .contains("_picocli_tutti_node", "--listen");
  }
}
