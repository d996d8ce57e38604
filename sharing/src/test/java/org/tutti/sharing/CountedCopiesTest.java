package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.core.proof.ProofLog;

class CountedCopiesTest {
  private static final int[] CLAUSE = {1, -2, 3};
  private static final List<Integer> LINE = List.of(1, -2, 3);

  private final Ledger ledger = new Ledger();
  private final CountedCopies copies = new CountedCopies();
  private final List<ProofLog> logs =
      IntStream.range(0, 5).mapToObj(member -> copies.wrap(ledger.log(member))).toList();

  @Test
  void oneLineServesAllHoldersUntilTheLastDeletesIt() {
    share(4);

    for (ProofLog log : logs) {
      assertThat(ledger.copies(LINE)).isEqualTo(1);
      log.delete(CLAUSE, 0, 3);
      log.flush();
    }
    assertThat(ledger.copies(LINE)).isZero();
  }

  @Test
  void aHolderCountsUntilItsLemmasAreInTheFile() {
    share(1);
    logs.get(1).add(new int[] {1, 3, 4}, 0, 3);
    logs.get(1).delete(CLAUSE, 0, 3);

    logs.get(0).delete(CLAUSE, 0, 3);
    logs.get(0).flush();
    assertThat(ledger.liveClauses()).containsExactly(LINE);

    logs.get(1).flush();
    assertThat(ledger.liveClauses()).containsExactly(List.of(1, 3, 4));
  }

  private void share(int receivers) {
    logs.get(0).add(CLAUSE, 0, 3);
    logs.get(0).addCopies(CLAUSE, 3, receivers);
    logs.get(0).flush();
  }
}
