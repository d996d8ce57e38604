package org.tutti.portfolio.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tutti.configs.BuiltInFiles;
import org.tutti.core.options.Option;
import org.tutti.core.options.Option.Type;
import org.tutti.core.options.SolverOptions;

class PresetsTest {
  private static final Path FOLDER = Path.of("..", "configs", "papers");

  @Test
  void theListOfPresetsIsTheFolder() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files.map(file -> "papers/" + file.getFileName()))
          .containsExactlyInAnyOrderElementsOf(
              BuiltInFiles.presets().stream().map(name -> name + ".toml").toList());
    }
  }

  @Test
  void eachPortfolioInTheFolderLoadsByNameAndDiffersFromTheOthers() throws IOException {
    Set<String> seen = new HashSet<>();
    Set<String> expected = new HashSet<>(Set.of(BuiltInFiles.MEMBERS + ".toml"));
    for (String name : BuiltInFiles.PORTFOLIOS) {
      String toml = ConfigurationWriter.toToml(Configurations.load(name));
      Path file = FOLDER.resolveSibling(name + ".toml");

      assertThat(ConfigurationWriter.toToml(Configurations.read(file))).isEqualTo(toml);
      assertThat(seen.add(toml)).as(name).isTrue();
      expected.add(name + ".toml");
    }
    try (Stream<Path> files = Files.list(FOLDER.getParent())) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith(".toml"))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void eachLoadsByNameAndByPathSaysWhereItDepartsAndDiffersFromTheOthers() throws IOException {
    Set<String> seen = new HashSet<>();
    for (String name : BuiltInFiles.presets()) {
      Configuration preset = Configurations.load(name);
      String toml = ConfigurationWriter.toToml(preset);
      Path file = FOLDER.resolveSibling(name + ".toml");

      assertThat("papers/" + preset.single().name()).isEqualTo(name);
      assertThat(ConfigurationWriter.toToml(Configurations.load(file.toString()))).isEqualTo(toml);
      assertThat(Files.readString(file)).contains("# Departures");
      assertThat(seen.add(toml.replace('"' + preset.single().name() + '"', ""))).as(name).isTrue();
    }
  }

  @Test
  void aPresetCanBeAMemberAndInheritsFromItsBaseline() {
    MemberSettings member =
        Overrides.selectMembers(Configurations.defaultPortfolio(), "papers/hcdel,chrono").single();

    assertThat(member.options().text(SolverOptions.REDUCE_ORDER)).isEqualTo("centrality");
    assertThat(member.options().flag(SolverOptions.DIST)).isTrue();
    assertThat(member.options().flag(SolverOptions.SIMPLIFY.sweep)).isFalse();
  }

  /** A technique that is added to the engine must not slip into the published solvers. */
  @Test
  void thePlainPresetSetsEverySwitch() throws IOException {
    String plain = Files.readString(FOLDER.resolve("plain.toml"));

    assertThat(SolverOptions.TABLE.options())
        .filteredOn(option -> option.type() == Type.FLAG || option.type() == Type.CHOICE)
        .extracting(Option::name)
        .filteredOn(name -> !plain.contains("\n" + name + " = "))
        .as("switches that configs/papers/plain.toml leaves to their defaults")
        .isEmpty();
  }

  @Test
  void aWrongNameGetsTheNearest() {
    assertThatThrownBy(() -> Configurations.load("papers/glukose"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("papers/glucose");
  }
}
