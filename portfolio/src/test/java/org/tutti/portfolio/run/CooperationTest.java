package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.member.MemberKinds;

/** Shows each way in which members work together, by what differs without it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CooperationTest {
  private static final Formula GATES = withGates(RunFixtures.random(300, 4.3, 1), 600);

  @Test
  void membersThatEliminateInCommonLoseFewerClauses() {
    List<MemberReport> together = race("common-elimination=true");
    List<MemberReport> apart = race("common-elimination=false");

    assertThat(together.get(0).count("followed_eliminations")).isZero();
    assertThat(together.get(1).count("followed_eliminations"))
        .isPositive()
        .isEqualTo(together.get(1).count("eliminated_variables"));
    assertThat(sum(apart, "followed_eliminations")).isZero();
    assertThat(sum(together, "imports_dropped")).isLessThan(sum(apart, "imports_dropped") / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "trade-phases, adopted_phases",
    "divide-sweeping, sweeps_left_to_others",
    "divide-vivification, vivifications_left_to_others"
  })
  void bothMembersTakePartUnlessItIsOff(String option, String counter) {
    assertThat(race(option + "=true")).allMatch(member -> member.count(counter) > 0);
    assertThat(race(option + "=false")).allMatch(member -> member.count(counter) == 0);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1000000, false"})
  void aScoutSearchesALargeInputWhileItIsPreprocessed(int literals, boolean scouted) {
    List<Query> queries = Collections.synchronizedList(new ArrayList<>());
    Member.Factory kinds =
        (settings, links, first) -> {
          queries.add(first);
          return new MemberKinds().create(settings, links, first);
        };
    Formula formula = withGates(RunFixtures.random(120, 5, 1), 100);
    Configuration configuration =
        Overrides.set(Configurations.defaultPortfolio(), "sharing.scout-literals=" + literals);
    configuration = Overrides.set(configuration, "sharing.glance-conflicts=0");

    Outcome outcome =
        new Portfolio(
                formula, configuration, RunSettings.defaults().withThreads(2).withKinds(kinds))
            .solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(queries.get(0).formula().equals(formula)).isEqualTo(scouted);
    assertThat(queries.get(0).isLast()).isNotEqualTo(scouted);
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "0, 2"})
  void aGlanceAtATinyFormulaSparesTheOtherMembers(int conflicts, int started) {
    AtomicInteger made = new AtomicInteger();
    Member.Factory kinds =
        (settings, links, first) -> {
          made.incrementAndGet();
          return new MemberKinds().create(settings, links, first);
        };
    Configuration configuration =
        Overrides.set(
            Overrides.set(Configurations.defaultPortfolio(), "preprocess=false"),
            "sharing.glance-conflicts=" + conflicts);
    RunSettings settings = RunSettings.defaults().withThreads(2).withKinds(kinds);

    Outcome outcome = new Portfolio(RunFixtures.random(20, 8, 1), configuration, settings).solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(outcome.members()).hasSize(2);
    assertThat(made).hasValue(started);
  }

  /** The second member eliminates late if left to itself. */
  private static List<MemberReport> race(String setting) {
    Configuration configuration = RunFixtures.named("a", "b");
    for (String each :
        List.of(
            "preprocess=false",
            "sharing.batch-ticks=5000",
            "probe-interval=100",
            "rephase=always",
            "rephase-interval=5",
            "a.eliminate-interval=200",
            "b.eliminate-interval=100000",
            setting)) {
      configuration = Overrides.set(configuration, each);
    }
    RunSettings settings =
        RunSettings.defaults().withThreads(2).withDeterministic(true).withConflictLimit(2500);
    return new Portfolio(GATES, configuration, settings).solve().members();
  }

  private static long sum(List<MemberReport> members, String counter) {
    return members.stream().mapToLong(member -> member.count(counter)).sum();
  }

  /** Splits some clauses in two, around a variable that elimination can remove again. */
  private static Formula withGates(Formula formula, int count) {
    Formula.Builder builder = new Formula.Builder();
    AtomicInteger added = new AtomicInteger();
    formula.forEachClause(
        0,
        formula.length(),
        clause -> {
          if (added.get() == count) {
            builder.addClause(clause);
          } else {
            int gate = formula.variables() + added.incrementAndGet();
            builder.addClause(clause[0], gate);
            builder.addClause(-gate, clause[1], clause[2]);
          }
        });
    return builder.build();
  }
}
