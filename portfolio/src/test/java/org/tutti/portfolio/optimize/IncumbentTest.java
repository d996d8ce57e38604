package org.tutti.portfolio.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.run.WrongAnswerException;

class IncumbentTest {
  /** Variable 1 costs 5 and variable 2 costs 3, and one of them must be true. */
  private final Incumbent incumbent =
      new Incumbent(
          List.of(new CostFunction(new long[] {5, 3}, new int[][] {{-1}, {-2}})),
          model -> model.holds(1) || model.holds(2),
          model(0b110));

  @Test
  void aCheapAssignmentThatIsNoModelFailsTheWholeCall() {
    assertThatThrownBy(() -> incumbent.offer(model(0), 0, 0, "liar"))
        .isInstanceOf(WrongAnswerException.class);

    assertThat(incumbent.best().costs()).containsExactly(8);
    assertThatThrownBy(incumbent::endStage).hasMessageContaining("liar");
  }

  @Test
  void aModelBelowAClaimedLowerBoundIsAnError() {
    incumbent.raiseLower(0, 4);
    incumbent.offer(model(0b010), 0, 0, "first");

    assertThatThrownBy(() -> incumbent.offer(model(0b100), 0, 1, "second"))
        .isInstanceOf(WrongAnswerException.class);
  }

  private static Valuation model(long trueVariables) {
    return new Valuation(2, BitSet.valueOf(new long[] {trueVariables}));
  }
}
