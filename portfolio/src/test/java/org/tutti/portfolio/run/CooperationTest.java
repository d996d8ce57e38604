package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/** Shows each way in which members work together, by what differs without it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CooperationTest {
  private static final Formula GATES = RunFixtures.withGates(RunFixtures.random(300, 4.3, 1), 600);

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

    Formula formula = RunFixtures.withGates(RunFixtures.random(120, 5, 1), 100);
    Configuration configuration =
        Overrides.set(Configurations.defaultPortfolio(), "sharing.scout-literals=" + literals);
    configuration = Overrides.set(configuration, "sharing.glance-conflicts=0");
    configuration = Overrides.set(configuration, "sharing.batch-ticks=1000");

    Outcome outcome =
        new Portfolio(
                formula,
                configuration,
                RunSettings.defaults().withThreads(2).withDeterministic(true))
            .solve();

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    MemberReport owner = outcome.members().get(0);
    assertThat(owner.count("serial_ticks") == owner.count("reasoning_ticks")).isEqualTo(scouted);
    assertThat(outcome.members().get(1).count("snapshot_switches") > 0).isEqualTo(scouted);
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "0, 2"})
  void aGlanceAtATinyFormulaSparesTheOtherMembers(int conflicts, int started) {
    AtomicInteger made = new AtomicInteger();
    Member.Factory kinds =
        (settings, links, first) -> {
          made.incrementAndGet();
          return CdclMember.FACTORY.create(settings, links, first);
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

  private static List<MemberReport> race(String setting) {
    Configuration configuration = RunFixtures.named("a", "b");
    for (String each :
        List.of(
            "preprocess=false",
            "sharing.batch-ticks=5000",
            "probe-interval=100",
            "rephase=always",
            "rephase-interval=5",
            "eliminate-interval=200",
            setting)) {
      configuration = Overrides.set(configuration, each);
    }
    RunSettings settings =
        RunSettings.defaults().withThreads(2).withDeterministic(true).withConflictLimit(2500);
    return new Portfolio(GATES, configuration, settings).solve().members();
  }
}
