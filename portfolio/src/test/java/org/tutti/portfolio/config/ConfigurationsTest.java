package org.tutti.portfolio.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.configs.BuiltInFiles;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

class ConfigurationsTest {
  private static final String TWO_MEMBERS =
      """
      version = 1
      single = "größer"

      [sharing]
      enabled = false

      [[member]]
      name = "first"
      extends = "defaults"
      luby-unit = 1_234
      mode = "stable"

      [[member]]
      name = "größer"
      extends = "first"
      vsids-decay = 0.625
      """;

  private static final String MEMBER = "version = 1\n[[member]]\nname = 'chrono'\n";

  @TempDir Path folder;

  @Test
  void membersInheritFromThoseAbove() {
    Configuration configuration = Configurations.parse(TWO_MEMBERS, "p.toml");
    assertThat(NameLookup.of(configuration.members())).containsExactly("first", "größer");
    MemberSettings second = configuration.members().get(1);
    assertThat(configuration.single()).isEqualTo(second);
    assertThat(second.options().integer(SolverOptions.LUBY_UNIT)).isEqualTo(1234);
    assertThat(second.options().text(SolverOptions.MODE)).isEqualTo("stable");
    assertThat(second.options().real(SolverOptions.VSIDS_DECAY)).isEqualTo(0.625);
    assertThat(configuration.sharing().flag(SharingOptions.ENABLED)).isFalse();
  }

  @Test
  void threadsSurviveChangesAndWriting() {
    Configuration changed = Configurations.parse("version = 1\nthreads = 3", "p.toml");
    changed = Overrides.set(Overrides.selectMembers(changed, "chrono"), "walk=false");
    changed = Overrides.set(changed, "sharing.enabled=false");

    assertThat(Configurations.parse(ConfigurationWriter.toToml(changed), "q.toml").threads())
        .isEqualTo(3);
  }

  @Test
  void bracketsInTextsAndCommentsDoNotNest() {
    String deep = "[{".repeat(40);
    for (String text : List.of("'%s'", "\"\\\"%s\"", "'''\n'%s'''' #'%1$s", "\"\"\"\n%s\"\"\"")) {
      String toml = MEMBER + "description = " + text.formatted(deep);

      assertThat(Configurations.parse(toml, "p.toml").members()).hasSize(1);
    }
  }

  @Test
  void everyBuiltInMemberIsDescribedAndLoadsByName() throws IOException {
    assertThat(Configurations.builtInMembers()).isNotEmpty();
    for (MemberSettings member : Configurations.builtInMembers()) {
      assertThat(Configurations.description(member)).isNotBlank();
      assertThat(Configurations.load(member.name()).members()).containsExactly(member);
      Configuration listed = Configurations.parse(MEMBER.replace("chrono", member.name()), "");
      assertThat(listed.members()).containsExactly(member);
      assertThat(listed.single()).isEqualTo(member);
    }
  }

  @Test
  void theDefaultPortfolioIsTheTomlFile() throws IOException {
    assertThat(ConfigurationWriter.toToml(Configurations.load("default")))
        .isEqualTo(ConfigurationWriter.toToml(Configurations.load("../configs/default.toml")));
  }

  @Test
  void aFileWithoutMembersKeepsTheDefaultOnes() {
    Configuration configuration = Configurations.parse("version = 1", "");
    assertThat(configuration).isEqualTo(Configurations.defaultPortfolio());
  }

  @ParameterizedTest
  @ValueSource(strings = {BuiltInFiles.MEMBERS, BuiltInFiles.DEFAULT})
  void theBuildStoresWhatTheParserGives(String name) {
    String text = BuiltInFiles.text(name);
    assertThat(Preparsed.entries(name, text)).isEqualTo(TomlSyntax.parse(text, name));
    assertThat(Preparsed.entries(name, text + "# edited")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatWindowsSaves(String encoding) throws IOException {
    byte[] bytes = ("\ufeff" + TWO_MEMBERS.replace("\n", "\r\n")).getBytes(encoding);
    Path file = Files.write(folder.resolve("p.toml"), bytes);
    assertThat(Configurations.load(file.toString()).single().name()).isEqualTo("größer");
  }

  @Test
  void doesNotGuessACodePage() throws IOException {
    Path file = Files.writeString(folder.resolve("p.toml"), TWO_MEMBERS, ISO_8859_1);
    assertThatThrownBy(() -> Configurations.load(file.toString()))
        .hasMessageContaining("line 2: not UTF-8");
  }

  @Test
  void listsTheBuiltInNamesForAMissingFile() {
    assertThatThrownBy(() -> Configurations.load("absent.toml"))
        .hasMessageContainingAll("absent.toml: no such file", "default");
  }

  static List<Arguments> mistakes() {
    return List.of(
        arguments("", 1, "must begin with 'version = 2'"),
        arguments("\nversion = 3\nnovelty = 1", 2, "reads versions 1 and 2, not 3"),
        arguments("version = '1'", 1, "takes a whole number"),
        arguments("version = 1\n\nsingle = ", 3, "not valid TOML"),
        arguments("version = 1\nthreads = 0", 2, "a whole number from 1 to 1024, not 0"),
        arguments("version = 1\nthreads = 1025", 2, "a whole number from 1 to 1024"),
        arguments("version = 1\nthreads = '2'", 2, "a whole number from 1 to 1024"),
        arguments(MEMBER + "threads = 2", 4, "belongs at the top"),
        arguments("version = 1\na = " + "[".repeat(32) + "]".repeat(32), 2, "unknown key 'a'"),
        arguments(
            "version = 1\na = " + "[".repeat(3000) + "]".repeat(3000), 2, "more than 32 deep"),
        arguments("version = 1\na = " + "{a=".repeat(3000), 2, "more than 32 deep"),
        arguments("version = 1\n" + "a.".repeat(30_000) + "a = 1", 2, "more than 32 deep"),
        arguments("version = 1\n[" + "a.".repeat(3000) + "a]", 2, "more than 32 deep"),
        arguments("version = 1\n[[members]]", 2, "did you mean 'member'?"),
        arguments("version = 1\n[member]\nname = 'chrono'", 2, "each headed [[member]]"),
        arguments("version = 1\nmember = ['chrono']", 2, "each headed [[member]]"),
        arguments("version = 1\nwalk = true", 2, "belongs in a [[member]] table"),
        arguments("version = 1\nsharing = false", 2, "a table headed [sharing]"),
        arguments("version = 1\n[sharing]\nenabeld = true", 3, "did you mean 'enabled'?"),
        arguments("version = 1\n\n[[member]]\nwalk = true", 3, "has no 'name'"),
        arguments("version = 1\n[[member]]\nname = 'crono'", 3, "did you mean 'chrono'?"),
        arguments("version = 1\n[[member]]\nname = 'sharing'", 3, "cannot be named"),
        arguments("single = 'crono'\n" + MEMBER, 1, "did you mean 'chrono'?"),
        arguments(MEMBER + "single = 'chrono'", 4, "belongs at the top"),
        arguments(MEMBER + "extends = 'lrb'", 4, "did you mean 'lrb-hc'?"),
        arguments(MEMBER + "extend = 'chrono'", 4, "did you mean 'extends'?"),
        arguments(MEMBER + "luby_unit = 5", 4, "did you mean 'luby-unit'?"),
        arguments(MEMBER + "luby-unit = 0", 4, "takes a whole number from 1"),
        arguments(MEMBER + "luby-unit = 1.5", 4, "takes a whole number from 1"),
        arguments(MEMBER + "luby-unit = '5'", 4, "not the text \"5\""),
        arguments(MEMBER + "vsids-decay = nan", 4, "takes a number from"),
        arguments(MEMBER + "walk = 1", 4, "takes true or false, not 1"),
        arguments(MEMBER + "mode = 'stabel'", 4, "did you mean 'stable'?"),
        arguments(MEMBER + "[[member]]\nname = 'chrono'", 5, "a second member"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsAMistakeWithFileAndLine(String toml, int line, String message) {
    assertThatThrownBy(() -> Configurations.parse(toml, "p.toml"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageStartingWith("p.toml: line " + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void onlyAFileOfVersion1MayNameTheOptionsThatAreGone() {
    String rest =
        "\n[sharing]\npreprocess-once = false\nmax-lbd = 5\n[[member]]\nname = 'chrono'\ncommon-elimination = false\nluby-unit = 7\n";

    Configuration migrated = Configurations.parse("version = 1" + rest, "p.toml");

    assertThat(migrated.sharing().integer(SharingOptions.MAX_LBD)).isEqualTo(5);
    assertThat(migrated.single().options().integer(SolverOptions.LUBY_UNIT)).isEqualTo(7);
    assertThatThrownBy(() -> Configurations.parse("version = 2" + rest, "p.toml"))
        .hasMessageContainingAll("line 7", "'common-elimination' is gone", "leave it out");
  }
}
