package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.member.Answer;

/** Where the reasoning and local search act, and where they must not. */
class ReasoningTest {
  private final Configuration defaults = Configurations.defaultPortfolio();

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLastQueryIsRefutedWithoutAConflict(int threads) {
    RunSettings settings = RunSettings.defaults().withThreads(threads).withConflictLimit(10);

    Outcome outcome = new Portfolio(RunFixtures.pigeons(15, 14), defaults, settings).solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(total(outcome.members(), "matching_refutations")).isOne();
  }

  @Test
  void otherQueriesKeepEveryModel() {
    Configuration eager = RunFixtures.withSharing(defaults, "solo-conflicts", "1");
    Portfolio portfolio =
        new Portfolio(RunFixtures.pigeons(6, 6), eager, RunSettings.defaults().withThreads(2));
    int[] none = {};
    // A closed hole makes a hard query, which brings in the shared preprocessing.
    int[] closed = {-1, -7, -13, -19, -25, -31};
    assertThat(portfolio.solve(unlimited(), closed, none).status())
        .isEqualTo(Satisfiability.UNSATISFIABLE);

    for (int place = 1; place <= 36; place++) {
      assertThat(portfolio.solve(unlimited(), new int[] {place}, none).status())
          .isEqualTo(Satisfiability.SATISFIABLE);
    }
    assertThat(total(portfolio.progress(), "symmetries")).as("found, but kept aside").isPositive();
  }

  @Test
  void aHardQueryOfASeriesIsRefutedToo() {
    Portfolio portfolio =
        new Portfolio(RunFixtures.pigeons(15, 14), defaults, RunSettings.defaults().withThreads(1));

    Answer answer = portfolio.solve(new Call(Call.NO_LIMIT, 20_000), new int[] {1}, new int[0]);

    assertThat(answer.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(answer.core()).isEmpty();
  }

  @Test
  void localSearchServesASeriesAsItsClausesGrow() {
    Configuration configuration = Overrides.set(defaults, "walk=false");
    Portfolio portfolio =
        new Portfolio(
            RunFixtures.random(1500, 3.9, 1), configuration, RunSettings.defaults().withThreads(1));

    Answer first = portfolio.solve(new Call(Call.NO_LIMIT, 20_000), new int[0], new int[0]);
    assertThat(total(portfolio.progress(), "local_models")).isOne();
    int flipped = -first.model().literal(1);
    portfolio.add(flipped);

    assertThat(portfolio.solve(unlimited(), new int[0], new int[0]).model().holds(flipped))
        .isTrue();
  }

  @Test
  void aPartOfAClusterLeavesSymmetryToItsClient() {
    List<MemberSettings> members = MemberSettings.forThreads(defaults, 2, 0);
    Portfolio part =
        Portfolio.partOf(
            RunFixtures.pigeons(6, 5), members, defaults.sharing(), RunSettings.defaults());

    Outcome outcome = part.solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(total(outcome.members(), "matching_refutations")).isZero();
    assertThat(total(outcome.members(), "symmetries")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void localSearchAnswersWhatTheSearchCannot(int threads) {
    Configuration configuration = Overrides.set(defaults, "walk=false");
    RunSettings settings =
        RunSettings.defaults()
            .withThreads(threads)
            .withDeterministic(true)
            .withConflictLimit(20_000);

    Outcome outcome =
        new Portfolio(RunFixtures.random(1500, 3.9, 1), configuration, settings).solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(total(outcome.members(), "local_models")).isPositive();
  }

  private static Call unlimited() {
    return new Call(Call.NO_LIMIT, Call.NO_LIMIT);
  }

  private static long total(List<MemberReport> members, String counter) {
    return members.stream().mapToLong(member -> member.count(counter)).sum();
  }
}
