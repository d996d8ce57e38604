package org.tutti.lab.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.portfolio.config.Configurations;

/** When a bench takes a contender for the one whose runs it has. */
class StoredConfigurationTest {
  private static final String MODEL = "tutti-model 1\ntree\nleaf 0.25\nend\n";

  @TempDir Path folder;

  @Test
  void aModelTrainedAnewUnderItsOldNameIsAnother() throws IOException {
    Contender first = withModel("a.model", MODEL);
    store(first);
    StoredConfiguration.requireUnchangedModels(first);

    Contender retrained = withModel("a.model", MODEL.replace("0.25", "0.5"));
    assertThatIOException()
        .isThrownBy(() -> enter(retrained))
        .withMessageContaining("had another model");
    assertThatIOException()
        .isThrownBy(() -> StoredConfiguration.requireUnchangedModels(first))
        .withMessage("the model file of 'm' has changed since the bench began");
    assertThatIOException()
        .isThrownBy(() -> enter(member("")))
        .withMessageContaining("had another model");
  }

  @Test
  void aModelMayMoveAndGetComments() throws IOException {
    store(withModel("a.model", MODEL));
    Files.delete(folder.resolve("a.model"));
    Contender moved = withModel("b.model", MODEL + "# the good one\n");
    Results results = enter(moved);
    assertThat(results.runs()).hasSize(1);
    assertThat(results.contenders()).containsExactly(moved);
  }

  @Test
  void anOptionThatAnEarlierTuttiLackedMayBeAtItsDefaultOrOff() throws IOException {
    Contender now = member("");
    Contender earlier =
        now.withDefinition(now.definition().replaceAll("(?m)^(lucky|luby-unit) = .*\n", ""));
    assertThat(earlier).isNotEqualTo(now);
    store(earlier);
    assertThat(enter(now).contenders()).containsExactly(earlier);
    assertThat(enter(member("lucky = false")).runs()).hasSize(1);
    for (String change : List.of("luby-unit = 7", "preprocess = false")) {
      assertThatIOException()
          .isThrownBy(() -> enter(member(change)))
          .withMessageContaining("had another configuration");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void everyContenderOfAReleaseResumes(String release) throws IOException {
    Files.copy(Path.of("../fixtures", release, "results.db"), folder.resolve("r.db"));
    Results released = ResultsReader.read(folder.resolve("r.db"));
    for (Contender old : released.contenders()) {
      Contender again =
          old.kind() == Contender.Kind.OUTSIDE
              ? old
              : old.withDefinition(
                  StoredConfiguration.of(Configurations.parse(old.definition(), "old")));
      assertThat(enter(again).runs()).isEqualTo(released.runs());
    }
  }

  private Contender withModel(String name, String text) throws IOException {
    return member("model = '" + Files.writeString(folder.resolve(name), text) + "'");
  }

  private static Contender member(String option) {
    String toml = "version = 1\n[[member]]\nname = 'm'\nextends = 'defaults'\n" + option;
    return MadeUpResults.member("m")
        .withDefinition(StoredConfiguration.of(Configurations.parse(toml, "test")));
  }

  private void store(Contender contender) throws IOException {
    enter(contender);
    try (ResultsFile file = ResultsFile.open(folder.resolve("r.db"))) {
      file.add(MadeUpResults.run(new Trial("f", "m", 0), Finding.checkedModel(), 1));
    }
  }

  private Results enter(Contender contender) throws IOException {
    try (ResultsFile file = ResultsFile.open(folder.resolve("r.db"))) {
      return file.enter(
          List.of(MadeUpResults.formula("f")),
          List.of(contender),
          OptionalDouble.empty(),
          List.of());
    }
  }
}
