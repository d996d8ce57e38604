package org.tutti.lab.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.run.RunSettings;

class ReplayTest {
  private static final Failure FAILURE =
      new Failure(
          new TestCase(
              Formula.of(new int[] {1, -2}),
              List.of("lrb-hc", "chrono"),
              List.of("sharing.max-lbd=3"),
              RunSettings.defaults().withThreads(2).withSeed(7).withDeterministic(true),
              ProofFormat.TEXT),
          Fault.of(Fault.Kind.WRONG_PROOF, "two\nlines"));

  @TempDir Path folder;

  @Test
  void commandKeepsAFileNameOneWord() throws IOException {
    Replay replay = Replay.save(FAILURE, folder.resolve("it's $HOME"), "case");

    String file = "'" + folder + "/it'\\''s $HOME/case.cnf";
    assertThat(replay.command())
        .isEqualTo(
            "JAVA_OPTS=-ea ./tutti %1$s' --threads 2 --seed 7 --members lrb-hc,chrono"
                + " --deterministic --set sharing.max-lbd=3 --proof-format text --proof %1$s.drat';"
                + " ./tutti check --strict %1$s' %1$s.drat'",
            file);
  }

  @Test
  void savesAReadableFormulaAndOverwritesNone() throws IOException {
    Path first = Replay.save(FAILURE, folder, "case").file();
    Path second = Replay.save(FAILURE, folder, "case").file();

    assertThat(second).isNotEqualTo(first);
    assertThat(first).content().startsWith("c two\nc lines\nc JAVA_OPTS");
    assertThat(Shrinker.clausesOf(new DimacsReader().read(first)))
        .containsExactly(new int[] {1, -2});
  }
}
