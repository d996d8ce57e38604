package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
  private final Path folder;
  private final Path data;
  private final Path model;

  TrainCommandTest(@TempDir Path folder) {
    this.folder = folder;
    data = folder.resolve("study.db");
    model = folder.resolve("a=b.model");
  }

  @Test
  void aStudyTrainsAModelThatAMemberUses() throws IOException {
    Path first = refutable("first.cnf", 1);
    Path second = refutable("second.cnf", 2);

    Run study =
        tutti("study", "usefulness", first, second, Run.QUEENS, "--samples=300", "-o", data);
    Run train = tutti("train", data, "-o", model, "--trees=3", "--depth=3");
    Run solve = tutti(first, "--members=predictor", "--set", "model=" + model, "--verify");

    assertThat(study.errors()).contains("skipped, as it is satisfiable");
    assertThat(train.exitCode()).as(train.errors()).isZero();
    assertThat(train.output()).contains("600 clauses of 2 formulas", "Whole families held out");
    assertThat(model).content().startsWith("tutti-model 1\n# Made by: tutti train study.db");
    solve.assertAnswer(20, "UNSATISFIABLE");
  }

  @Test
  void aConfigurationFindsItsModelBesideIt() throws IOException {
    Files.writeString(model, "tutti-model 1\ntree\nleaf 1\nend\n");
    Path config =
        Files.writeString(
            folder.resolve("mine.toml"),
            "version = 1\n[[member]]\nname = 'predictor'\nmodel = 'a=b.model'\n");

    tutti(Run.QUEENS, "--config", config).assertAnswer(10, "SATISFIABLE");
  }

  @Test
  void badInputIsNamed() throws IOException {
    tutti(Run.QUEENS, "--set", "model=" + model).assertError("a=b.model: no such file");
    Files.writeString(model, "tutti-model 1\ntree\nsplit cl.luck 1\n");
    tutti(Run.QUEENS, "--set", "model=" + model).assertError("line 3: unknown feature 'cl.luck'");

    tutti("study", "usefulness", Run.QUEENS, "-o", data);
    Path output = folder.resolve("new.model");
    tutti("train", data, "-o", output).assertError("it holds no labelled clauses");
    tutti("train", data, "-o", output, "--features=cl,luck").assertError("no feature 'luck'");
    tutti("train", data, "-o", data).assertError("study.db");
    assertThat(output).doesNotExist();
  }

  private Path refutable(String name, long seed) throws IOException {
    return Files.writeString(folder.resolve(name), Run.refutableFormula(150, seed));
  }
}
