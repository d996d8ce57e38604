package org.tutti.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinaryTableTest {
  /** At most one of 2, 5 and 9, among clauses that only look like that. */
  private static final Formula FORMULA =
      Formula.of(
          new int[] {-2, -5},
          new int[] {-2, -5, -9},
          new int[] {-9, -2},
          new int[] {-2, 7},
          new int[] {-5, -5},
          new int[] {9, -9},
          new int[] {-5},
          new int[] {-5, -9});

  @Test
  void holdsTheBinaryClausesWhoseLiteralsAreBothCrowded() {
    BinaryTable table = BinaryTable.of(FORMULA, 2, 0);

    assertThat(IntStream.range(0, FORMULA.length()).filter(table::holds)).containsExactly(0, 7, 21);
    assertThat(table.clauses()).isEqualTo(3);
    assertThat(table.variables()).isEqualTo(3);
  }

  @Test
  void listsEachClauseUnderBothLiteralsInTheFormulasOrder() {
    BinaryTable table = BinaryTable.of(FORMULA, 1, 0);

    assertThat(partners(table, -2)).containsExactly(-5, -9, 7);
    assertThat(partners(table, -9)).containsExactly(-2, -5);
    assertThat(partners(table, 7)).containsExactly(-2);
    assertThat(partners(table, 9)).isEmpty();
    assertThat(table.start(2)).as("the rows of number 0").isZero();
  }

  @Test
  void isNotMadeForTooFewClauses() {
    assertThat(BinaryTable.of(FORMULA, 2, 3)).isNotNull();
    assertThat(BinaryTable.of(FORMULA, 2, 4)).isNull();
    assertThat(BinaryTable.of(FORMULA, 3, 0)).isNull();
    assertThat(BinaryTable.of(Formula.of(), 1, 0)).isNull();
  }

  private static List<Integer> partners(BinaryTable table, int literal) {
    int row =
        IntStream.range(2, 2 * table.variables() + 2)
            .filter(each -> literalOf(table, each) == literal)
            .findFirst()
            .orElseThrow();
    return IntStream.range(table.start(row), table.start(row + 1))
        .mapToObj(position -> literalOf(table, table.partners()[position]))
        .toList();
  }

  private static int literalOf(BinaryTable table, int row) {
    return row % 2 == 0 ? table.name(row / 2) : -table.name(row / 2);
  }
}
