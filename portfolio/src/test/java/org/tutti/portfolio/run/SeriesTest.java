package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Centrality;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/** A series of queries gets all that a last query gets. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SeriesTest {
  private static final int[] NONE = {};
  private static final long LATE = Long.MAX_VALUE / 2;

  private final RunSettings two = RunSettings.defaults().withThreads(2);

  @ParameterizedTest
  @ValueSource(strings = {"bridges", "high-degree", "central-communities"})
  void aPreferredFamilyIsBumped(String family) throws IOException {
    Configuration preferring =
        configured("prefer=" + family, "focused-branching=vsids", "sharing.centrality-delay=0");
    try (Portfolio portfolio = new Portfolio(preferring, two.withThreads(1))) {
      Random random = new Random(1);
      // A chain of overlapping random blocks. The search begins in the middle one.
      for (int clause = 0; clause < 8100; clause++) {
        int first = 900 + 200 * (clause % 9);
        IntStream variables = random.ints(3, first, first + 210).map(place -> place % 1810 + 1);
        portfolio.add(
            variables.map(variable -> random.nextBoolean() ? variable : -variable).toArray());
      }

      portfolio.solve(new Call(Call.NO_LIMIT, 300), NONE, NONE);

      assertThat(portfolio.progress().get(0).count("preferred_bumps")).isPositive();
    }
  }

  /** The graph of 20,000 variables would take minutes to measure exactly. */
  @Test
  void aWinnerCutsALosersCentralityShortAndALaterQueryGoesOnWithIt() throws IOException {
    CountDownLatch measuring = new CountDownLatch(1);
    List<Centrality> estimates = new ArrayList<>();
    Member.Factory kinds =
        (settings, links, first) ->
            new Hard(
                query -> {
                  if (settings.name().equals("winner")) {
                    await(query.assumptions().length == 0 ? measuring : null);
                    return query.assumptions().length == 0
                        ? Answer.satisfiable(
                            new Valuation(query.formula().variables(), new BitSet()))
                        : Answer.UNKNOWN;
                  }
                  if (query.assumptions().length == 0) {
                    measuring.countDown();
                    estimates.add(links.centrality().estimate(LATE));
                  } else {
                    estimates.add(links.centrality().estimate(200_000_000));
                  }
                  return Answer.UNKNOWN;
                });
    Configuration pair = Overrides.set(RunFixtures.named("winner", "loser"), "simulate=false");
    try (Portfolio portfolio = new Portfolio(pair, two.withKinds(kinds))) {
      Random random = new Random(1);
      for (int clause = 0; clause < 100_000; clause++) {
        portfolio.add(random.ints(4, -20_000, 0).toArray());
      }

      Answer answer = portfolio.solve(unlimited(), NONE, NONE);
      portfolio.solve(unlimited(), new int[] {1}, NONE);

      assertThat(answer.winner()).isEqualTo("winner");
      assertThat(estimates.get(1)).isNotNull().isNotSameAs(estimates.get(0));
    }
  }

  @Test
  void oneMemberPreprocessesForAllAndLaterClausesBringItsVariablesBack() throws IOException {
    Configuration configuration =
        configured(
            "sharing.solo-conflicts=0",
            "lucky=false",
            "simulate=false",
            "eliminate-interval=1000000");
    try (Portfolio portfolio = new Portfolio(configuration, two.withDeterministic(true))) {
      for (int link = 1; link < 100; link++) {
        portfolio.add(-link, link + 1);
      }

      assertThat(portfolio.solve(unlimited(), NONE, NONE).status())
          .isEqualTo(Satisfiability.SATISFIABLE);
      assertThat(portfolio.progress())
          .extracting(member -> member.count("eliminated_variables") > 0)
          .containsExactly(true, false);
      assertThat(portfolio.progress().get(0).count("snapshots_published")).isOne();

      portfolio.add(-80, -101);
      assertThat(portfolio.solve(unlimited(), new int[] {101, 20}, NONE).core())
          .containsExactly(101, 20);
      assertThat(portfolio.solve(unlimited(), new int[] {20}, NONE).model().holds(-101)).isTrue();
      assertThat(portfolio.progress().get(0).count("restored_clauses")).isPositive();
    }
  }

  @Test
  void afterLosingEveryMemberTheNextQueryStartsTheFirstAfresh() throws IOException {
    Error fault = new OutOfMemoryError("planted");
    AtomicBoolean failing = new AtomicBoolean(true);
    Member.Factory kinds =
        (settings, links, first) -> {
          if (failing.get()) {
            throw fault;
          }
          return CdclMember.FACTORY.create(settings, links, first);
        };
    Configuration membersOnly = Overrides.set(RunFixtures.named("a", "b"), "reason-size=0");
    try (Portfolio portfolio = new Portfolio(membersOnly, two.withKinds(kinds))) {
      portfolio.add(1, 2);
      Call call = unlimited();

      assertThat(portfolio.solve(call, NONE, NONE).status()).isEqualTo(Satisfiability.UNKNOWN);
      assertThat(call.cause()).isEqualTo(Call.Cause.ALL_RETIRED);
      assertThat(call.fault()).isSameAs(fault);

      failing.set(false);
      assertThat(portfolio.solve(unlimited(), NONE, NONE).status())
          .isEqualTo(Satisfiability.SATISFIABLE);
    }
  }

  private static Call unlimited() {
    return new Call(Call.NO_LIMIT, Call.NO_LIMIT);
  }

  private static Configuration configured(String... settings) {
    Configuration configuration = Configurations.defaultPortfolio();
    for (String setting : settings) {
      configuration = Overrides.set(configuration, setting);
    }
    return configuration;
  }

  private static void await(CountDownLatch latch) {
    while (latch != null && latch.getCount() > 0) {
      LockSupport.parkNanos(100_000);
    }
  }

  /** Leaves a brief attempt unanswered. */
  private record Hard(Function<Query, Answer> script, Counters counters) implements Member {
    Hard(Function<Query, Answer> script) {
      this(script, new Counters());
    }

    @Override
    public Answer solve(Attempt attempt) {
      return attempt.stage() == Attempt.Stage.SEARCH
          ? script.apply(attempt.query())
          : Answer.UNKNOWN;
    }
  }
}
