package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.portfolio.run.Outcome.Reason;

/** Runs real solvers. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortfolioTest {
  private static final Formula SATISFIABLE = RunFixtures.random(150, 4.1, 1);
  private static final Formula UNSATISFIABLE = RunFixtures.random(140, 4.8, 1);
  private static final Formula ENDLESS = RunFixtures.random(600, 5, 1);

  @AfterEach
  void noThreadOutlivesASolve() {
    assertThat(RunFixtures.memberThreads()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "8, false", "3, true"})
  void findsAModel(int threads, boolean deterministic) {
    Outcome outcome = solve(SATISFIABLE, settings(threads, deterministic));

    assertThat(outcome.status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(outcome.reason()).isEqualTo(Reason.ANSWERED);
    assertThat(outcome.model().firstFalsifiedClause(SATISFIABLE)).isZero();
    assertThat(outcome.members())
        .hasSize(threads)
        .anyMatch(each -> each.name().equals(outcome.winner()) && each.state() == State.ANSWERED);
  }

  @ParameterizedTest
  @CsvSource({"1, false, BINARY", "2, false, TEXT", "8, false, BINARY", "4, true, BINARY"})
  void writesOneProofThatChecks(int threads, boolean deterministic, ProofFormat format)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RunSettings settings = settings(threads, deterministic).withProof(new ProofFile(bytes, format));

    assertThat(solve(UNSATISFIABLE, settings).status()).isEqualTo(Satisfiability.UNSATISFIABLE);

    var proof = new ByteArrayInputStream(bytes.toByteArray());
    var verdict = Checker.checkDrat(UNSATISFIABLE, proof, CheckSettings.STRICT);
    assertThat(verdict.verified()).as(verdict.message()).isTrue();
    assertThat(verdict.counts().deletions()).isPositive();
  }

  @Test
  void importedClausesAreUsedInConflicts() {
    Outcome outcome = solve(RunFixtures.random(200, 4.8, 1), settings(2, true));

    for (MemberReport member : outcome.members()) {
      assertThat(member.count("sent")).isPositive().isEqualTo(member.count("exported"));
      assertThat(member.count("filtered_by_centrality")).isPositive();
      assertThat(member.count("imports_used")).isPositive();
    }
  }

  @Test
  void oneThreadRunsTheSingleMemberWithoutAnExchange() {
    MemberReport alone = solve(UNSATISFIABLE, settings(1, false)).members().get(0);
    MemberReport shared = solve(UNSATISFIABLE, settings(2, false)).members().get(0);

    assertThat(alone.name()).isEqualTo(RunFixtures.eager().single().name());
    assertThat(alone.count("exported")).isZero();
    assertThat(alone.counts().keySet()).containsExactlyElementsOf(shared.counts().keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void deterministicRunsAreIdentical(String sharing) {
    Configuration configuration = RunFixtures.withSharing(RunFixtures.eager(), "enabled", sharing);
    for (Formula formula : List.of(SATISFIABLE, UNSATISFIABLE)) {
      List<Object> first = digest(formula, configuration, 7);
      for (int run = 0; run < 2; run++) {
        assertThat(digest(formula, configuration, 7)).isEqualTo(first);
      }
      assertThat(digest(formula, configuration, 8)).isNotEqualTo(first);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachMemberStopsAtTheConflictLimit(boolean deterministic) {
    Outcome outcome = solve(ENDLESS, settings(3, deterministic).withConflictLimit(300));

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNKNOWN);
    assertThat(outcome.reason()).isEqualTo(Reason.CONFLICT_LIMIT);
    assertThat(outcome.members()).allMatch(member -> member.count("conflicts") == 300);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherThreadSeesProgressAndStopsTheRun(boolean deterministic) throws Exception {
    Portfolio portfolio = new Portfolio(ENDLESS, RunFixtures.eager(), settings(3, deterministic));
    assertThat(portfolio.progress()).allMatch(member -> member.count("ticks") == 0);
    FutureTask<Outcome> solve = new FutureTask<>(portfolio::solve);
    new Thread(solve).start();
    awaitConflicts(portfolio);
    assertThat(RunFixtures.memberThreads()).hasSize(3).allMatch(Thread::isDaemon);

    portfolio.stop();

    assertThat(solve.get().reason()).isEqualTo(Reason.STOPPED);
    assertThatThrownBy(portfolio::solve).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anInterruptStopsTheRunAndStaysSet() throws Exception {
    Portfolio portfolio = new Portfolio(ENDLESS, RunFixtures.eager(), settings(2, false));
    FutureTask<List<Object>> solve =
        new FutureTask<>(() -> List.of(portfolio.solve().reason(), Thread.interrupted()));
    Thread caller = new Thread(solve);
    caller.start();
    awaitConflicts(portfolio);

    caller.interrupt();

    assertThat(solve.get()).containsExactly(Reason.STOPPED, true);
  }

  @Test
  void aStopBeforeTheSolveCounts() {
    Portfolio portfolio = new Portfolio(ENDLESS, RunFixtures.eager(), settings(2, true));
    portfolio.stop();

    assertThat(portfolio.solve().reason()).isEqualTo(Reason.STOPPED);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "3, true"})
  void aFullDiskEndsTheRunWithAnError(int threads, boolean deterministic) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("disk full");
          }
        };
    for (Formula formula : List.of(Formula.of(new int[] {1}, new int[] {-1}), ENDLESS)) {
      List<String> notices = new ArrayList<>();
      RunSettings settings =
          settings(threads, deterministic)
              .withProof(new ProofFile(full, ProofFormat.BINARY))
              .withNotices(notices::add);

      assertThatThrownBy(() -> solve(formula, settings))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessage("cannot write the proof: disk full");
      assertThat(notices).isEmpty();
    }
  }

  private static RunSettings settings(int threads, boolean deterministic) {
    return RunSettings.defaults().withThreads(threads).withDeterministic(deterministic);
  }

  private static Outcome solve(Formula formula, RunSettings settings) {
    return new Portfolio(formula, RunFixtures.eager(), settings).solve();
  }

  /** Returns all of an outcome but its times. */
  private static List<Object> digest(Formula formula, Configuration configuration, long seed) {
    Outcome outcome =
        new Portfolio(formula, configuration, settings(5, true).withSeed(seed)).solve();
    List<Object> digest = new ArrayList<>(List.of(outcome.status(), outcome.winner()));
    if (outcome.model() != null) {
      IntStream.rangeClosed(1, formula.variables())
          .forEach(variable -> digest.add(outcome.model().literal(variable)));
    }
    outcome.members().forEach(member -> digest.add(List.of(member.state(), member.counts())));
    return digest;
  }

  private static void awaitConflicts(Portfolio portfolio) throws InterruptedException {
    while (portfolio.progress().isEmpty()
        || portfolio.progress().stream().anyMatch(member -> member.count("conflicts") == 0)) {
      Thread.sleep(1);
    }
  }
}
