package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.tutti.api.Problems.PIGEONS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.formats.formula.Formula;

class SolverBuilderTest {
  @TempDir Path folder;

  @Test
  void furtherMembersJoinOnlyOnceACallProvesHard() {
    try (Solver solver = Problems.endless(Solver.builder().threads(3).conflictLimit(50))) {
      assertThat(solver.solve(-PIGEONS).isSatisfiable()).isTrue();
      assertThat(solver.statistics().memberCount()).isEqualTo(1);

      solver.solve(PIGEONS);
      assertThat(solver.statistics().memberCount()).isEqualTo(3);
    }
  }

  @Test
  void aCopyHasEverySetting() {
    SolverBuilder builder = Solver.builder().threads(3).members("vmtf").option("lucky", "false");
    builder.conflictLimit(5).textProof(folder.resolve("proof"));

    assertThat(builder.copy()).isNotSameAs(builder).usingRecursiveComparison().isEqualTo(builder);
  }

  @Test
  void deterministicSolversRepeatEachOtherSideBySide() {
    SolverBuilder builder =
        Solver.builder().threads(2).deterministic(true).option("sharing.solo-conflicts", "10");
    List<CompletableFuture<Map<String, Long>>> counts =
        Stream.generate(builder::build).limit(4).map(SolverBuilderTest::refutePigeons).toList();

    assertThat(counts.stream().map(CompletableFuture::join).distinct())
        .singleElement()
        .matches(counters -> counters.get("conflicts") > 10);
  }

  @Test
  void theProofRefutesClausesOfSeveralCalls() throws IOException {
    Path proof = folder.resolve("proof.drat");
    Formula.Builder formula = new Formula.Builder();
    SolverBuilder builder = Solver.builder().threads(2).deterministic(true).textProof(proof);
    try (Solver solver = builder.option("sharing.solo-conflicts", "10").build()) {
      Random random = new Random(1);
      while (solver.solve().isSatisfiable()) {
        for (int added = 0; added < 100; added++) {
          int[] clause =
              random
                  .ints(1, 151)
                  .distinct()
                  .limit(3)
                  .map(variable -> random.nextBoolean() ? variable : -variable)
                  .toArray();
          solver.addClause(clause);
          formula.addClause(clause);
        }
      }
      assertThat(solver.statistics().counters().get("imports_used")).isPositive();
      assertThatIllegalStateException()
          .isThrownBy(() -> solver.addAtMost(1, 1, 2))
          .withMessageContaining("plain clauses only");
    }
    try (InputStream input = Files.newInputStream(proof)) {
      assertThat(Checker.checkDrat(formula.build(), input, CheckSettings.STRICT).verified())
          .isTrue();
    }
  }

  @Test
  void warningsGoToTheListener() throws IOException {
    List<String> warnings = new ArrayList<>();
    try (Solver solver = Solver.builder().onWarning(warnings::add).build()) {
      solver.addDimacs(Files.writeString(folder.resolve("long.cnf"), "p cnf 1 0\n1 0\n"));
    }
    assertThat(warnings).singleElement().asString().contains("long.cnf");
  }

  @Test
  void wrongSettingsAreNamed() throws IOException {
    Path toml = Files.writeString(folder.resolve("wrong.toml"), "version = 1\nsingel = 1\n");

    assertRefused("0 threads", () -> Solver.builder().threads(0));
    assertRefused("time limit", () -> Solver.builder().timeLimit(Duration.ZERO));
    assertRefused("conflict limit -1", () -> Solver.builder().conflictLimit(-1));
    assertRefused("nobody", () -> Solver.builder().members("nobody"));
    assertRefused("elimnate", () -> Solver.builder().option("elimnate", "true").build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().configuration(toml))
        .withMessageContaining("wrong.toml: line 2");
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(() -> Solver.builder().proof(folder.resolve("absent/proof")).build())
        .withMessageContaining("cannot write the proof");
  }

  private static void assertRefused(String cause, Runnable setting) {
    assertThatIllegalArgumentException().isThrownBy(setting::run).withMessageContaining(cause);
  }

  private static CompletableFuture<Map<String, Long>> refutePigeons(Solver solver) {
    Problems.addPigeons(solver, 6);
    return solver
        .solveAsync(PIGEONS)
        .thenApply(
            result -> {
              solver.close();
              assertThat(result.core()).containsExactly(PIGEONS);
              return solver.statistics().counters();
            });
  }
}
