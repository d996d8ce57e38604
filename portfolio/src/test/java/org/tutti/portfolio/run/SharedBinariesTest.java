package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Snapshot;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Overrides;
import org.tutti.sharing.SharingOptions;

/** Members after the first two read the binary clauses of a pigeonhole formula from one table. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedBinariesTest {
  private static final int HOLES = 8;
  private static final long BINARIES = HOLES * (HOLES + 1) * HOLES / 2;
  private static final Formula PIGEONS = RunFixtures.pigeons(HOLES + 1, HOLES);

  @Test
  void theLaterMembersPropagateWhatTheyHaveNotCopied() {
    List<MemberReport> members = refute("sharing.own-binaries=2");

    assertThat(counts(members, "common_binaries")).containsExactly(0L, 0L, BINARIES, BINARIES);
    assertThat(counts(members.subList(2, 4), "common_implications")).allMatch(count -> count > 0);
  }

  @Test
  void allWhoAskGetTheSameTable() {
    Board board = new Board(SharingOptions.TABLE.defaults().with("table-binaries", "1"));
    Snapshot snapshot = Snapshot.of(PIGEONS, PIGEONS.variables(), new int[0]);

    assertThat(board.viewOf(2).binaries(snapshot))
        .isNotNull()
        .isSameAs(board.viewOf(3).binaries(snapshot));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sharing.own-binaries=4", "sharing.table-degree=9", "sharing.table-binaries=289"})
  void allCopyEverythingIfAnOptionSaysSo(String setting) {
    assertThat(counts(refute(setting), "common_binaries")).containsOnly(0L);
  }

  private static List<MemberReport> refute(String setting) {
    Configuration configuration = RunFixtures.named("a", "b", "c", "d");
    for (String each :
        List.of(
            "preprocess=false",
            "factor=false",
            "eliminate=false",
            "sharing.batch-ticks=5000",
            "sharing.table-binaries=" + BINARIES,
            setting)) {
      configuration = Overrides.set(configuration, each);
    }
    RunSettings settings = RunSettings.defaults().withThreads(4).withDeterministic(true);
    Outcome outcome = new Portfolio(PIGEONS, configuration, settings).solve();
    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    return outcome.members();
  }

  private static List<Long> counts(List<MemberReport> members, String counter) {
    return members.stream().map(member -> member.count(counter)).toList();
  }
}
