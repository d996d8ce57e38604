package org.tutti.portfolio.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/** One member simplifies for all, and the others switch to what it publishes. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SnapshotTest {
  private static final int HOLES = 7;
  private static final Formula GATES = RunFixtures.withGates(RunFixtures.random(170, 4.6, 1), 600);

  /** Elimination and factoring happen during the search, in many rounds. */
  private static final Configuration EAGER =
      RunFixtures.set(
          RunFixtures.named("a", "b", "c"),
          "preprocess=false",
          "probe-interval=30",
          "eliminate-interval=30",
          "sharing.batch-ticks=2000",
          "sharing.deterministic-lag=1");

  private final ByteArrayOutputStream proof = new ByteArrayOutputStream();
  private final List<String> notices = new ArrayList<>();
  private final RunSettings settings =
      RunSettings.defaults()
          .withThreads(3)
          .withDeterministic(true)
          .withNotices(notices::add)
          .withProof(new ProofFile(proof, ProofFormat.TEXT));

  @Test
  void onlyTheOwnerEliminatesAndFewClausesAreLost() throws IOException {
    List<MemberReport> members = refute(GATES, EAGER, settings);

    assertThat(counts(members, "eliminated_variables").get(0)).isGreaterThan(300);
    assertThat(counts(members, "eliminated_variables").subList(1, 3)).containsOnly(0L);
    assertThat(counts(members, "snapshot_switches").subList(1, 3)).allMatch(count -> count > 1);
    assertThat(sum(members, "imports_dropped")).isLessThan(sum(members, "imported") / 20);
  }

  @Test
  void clausesOverFreshVariablesTravel() throws IOException {
    Configuration configuration = RunFixtures.set(EAGER, "eliminate=false");
    List<MemberReport> members =
        refute(RunFixtures.pigeons(HOLES + 1, HOLES), configuration, settings);

    assertThat(counts(members, "fresh_variables").get(0)).isGreaterThanOrEqualTo(HOLES);
    assertThat(counts(members, "fresh_variables").subList(1, 3)).containsOnly(0L);
    assertThat(sum(members, "exports_held_back")).isZero();
    assertThat(sum(members, "imported")).isGreaterThan(100 * sum(members, "imports_dropped"));
  }

  @Test
  void theClausesThatASnapshotLacksLeaveTheProof() throws IOException {
    refute(GATES, EAGER, settings);

    Set<String> deleted = new HashSet<>();
    proof
        .toString(US_ASCII)
        .lines()
        .filter(line -> line.startsWith("d "))
        .forEach(
            line ->
                deleted.add(
                    sorted(
                        Arrays.stream(line.substring(2).split(" ")).mapToInt(Integer::parseInt))));
    List<String> input = new ArrayList<>();
    GATES.forEachClause(0, GATES.length(), clause -> input.add(sorted(IntStream.of(clause))));
    assertThat(input.stream().filter(deleted::contains)).hasSizeGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20_000, 400_000})
  void theNextMemberTakesOverFromAnOwnerThatRetires(int ticks) throws IOException {
    Configuration configuration =
        RunFixtures.set(
            EAGER, "sharing.own-binaries=1", "sharing.table-binaries=1", "sharing.table-degree=1");
    List<MemberReport> members =
        refute(GATES, configuration, settings.withKinds(failingAfter(ticks)));

    assertThat(notices).singleElement().asString().contains("member a retired", "planted");
    assertThat(counts(members, "takeovers")).containsExactly(0L, 1L, 0L);
    assertThat(members.get(1).count("eliminated_variables")).isPositive();
    assertThat(members.get(2).count("snapshot_switches")).isPositive();
  }

  @Test
  void withoutSharingEachMemberOwnsItsFormula() throws IOException {
    List<MemberReport> members =
        refute(GATES, RunFixtures.set(EAGER, "sharing.enabled=false"), settings);

    assertThat(counts(members, "eliminated_variables")).allMatch(count -> count > 0);
    assertThat(sum(members, "snapshots_published")).isZero();
  }

  @Test
  void aSeriesGoesOnAfterItsOwnerHasRetired() throws IOException {
    Configuration configuration = RunFixtures.set(EAGER, "sharing.solo-conflicts=5");
    RunSettings failing = settings.withProof(null).withKinds(failingAfter(100_000));
    try (Portfolio series = new Portfolio(configuration, failing)) {
      // Variable 1000 satisfies the last 150 clauses, until it is assumed false.
      series.add(GATES, 0, GATES.length() - 4 * 150);
      GATES.forEachClause(
          GATES.length() - 4 * 150,
          GATES.length(),
          clause -> series.add(clause[0], clause[1], clause[2], 1000));
      Call call = new Call(Call.NO_LIMIT, Call.NO_LIMIT);

      assertThat(series.solve(call, new int[] {-1000}, new int[0]).core()).containsExactly(-1000);
      assertThat(series.progress().get(1).count("takeovers")).isOne();
      assertThat(series.solve(call, new int[] {200}, new int[0]).model().holds(1000)).isTrue();
    }
  }

  @Test
  void aRelayGetsNoShareOfTheWork() {
    Portfolio part =
        Portfolio.partOf(
            GATES,
            MemberSettings.forThreads(RunFixtures.set(EAGER, "sweep-variables=4"), 1, 0),
            EAGER.sharing(),
            RunSettings.defaults());

    MemberReport member = part.solve().members().get(0);

    assertThat(member.count("sent")).isPositive();
    assertThat(member.count("sweeps_left_to_others")).isZero();
    assertThat(member.count("vivifications_left_to_others")).isZero();
  }

  @Test
  void theTicksBeforeTheRaceAreCounted() throws IOException {
    List<MemberReport> members =
        refute(
            GATES,
            RunFixtures.set(RunFixtures.named("a", "b", "c"), "sharing.scout-literals=1000000"),
            settings);

    assertThat(members.get(0).count("serial_ticks"))
        .isGreaterThan(members.get(0).count("reasoning_ticks"))
        .isLessThan(members.get(0).count("ticks"));
    assertThat(counts(members, "serial_ticks").subList(1, 3)).containsOnly(0L);
  }

  /** Makes the first member throw once it has worked this long, but not after a new start. */
  private static Member.Factory failingAfter(long ticks) {
    AtomicBoolean armed = new AtomicBoolean(true);
    return (member, links, first) -> {
      if (!member.name().equals("a") || !armed.getAndSet(false)) {
        return CdclMember.FACTORY.create(member, links, first);
      }
      Member[] made = new Member[1];
      StopSignal stop =
          () -> {
            if (made[0].counters().ticks >= ticks) {
              throw new IllegalStateException("planted");
            }
            return links.stop().stopRequested();
          };
      made[0] =
          CdclMember.FACTORY.create(
              member,
              new Links(stop, links.exchange(), links.proof(), links.centrality(), links.board()),
              first);
      return made[0];
    };
  }

  private List<MemberReport> refute(Formula formula, Configuration configuration, RunSettings run)
      throws IOException {
    Outcome outcome = new Portfolio(formula, configuration, run).solve();
    Verdict verdict =
        Checker.checkDrat(
            formula, new ByteArrayInputStream(proof.toByteArray()), CheckSettings.STRICT);
    assertThat(verdict.verified()).as(verdict.message()).isTrue();
    return outcome.members();
  }

  private static String sorted(IntStream literals) {
    return Arrays.toString(literals.filter(literal -> literal != 0).sorted().toArray());
  }

  private static List<Long> counts(List<MemberReport> members, String counter) {
    return members.stream().map(member -> member.count(counter)).toList();
  }

  private static long sum(List<MemberReport> members, String counter) {
    return members.stream().mapToLong(member -> member.count(counter)).sum();
  }
}
