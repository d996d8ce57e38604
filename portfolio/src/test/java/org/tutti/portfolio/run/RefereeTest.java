package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Permits;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.member.Answer;

class RefereeTest {
  private static final Formula FORMULA = Formula.of(new int[] {1}, new int[] {-1, 2, 3});
  private static final Answer MODEL = model("honest", 0b110);

  @Test
  void aModelMustSatisfyTheClausesAndTheAssumptions() {
    assertThat(decide(new int[] {2}, MODEL).model().holds(2)).isTrue();
    assertThatThrownBy(() -> decide(new int[0], model("liar", 0b010)))
        .hasMessage("member liar gave a model that fails clause 2");
    assertThatThrownBy(() -> decide(new int[] {3}, model("liar", 0b110)))
        .hasMessage("member liar gave a model that fails an assumption");
  }

  @Test
  void aModelExposesARefutationInEitherOrder() {
    Answer refutation = Answer.unsatisfiable().from("liar");

    assertThatThrownBy(() -> decide(new int[0], refutation, MODEL))
        .hasMessageContaining("liar refuted");
    assertThatThrownBy(() -> decide(new int[0], MODEL, refutation))
        .hasMessageContaining("liar refuted");
  }

  @Test
  void aCoreMustBeAmongTheAssumptions() {
    int[] assumptions = {-2, 1, -3};

    assertThat(decide(assumptions, Answer.unsatisfiable(-2, -3)).core()).containsExactly(-2, -3);
    assertThatThrownBy(() -> decide(assumptions, Answer.unsatisfiable(-1).from("liar")))
        .hasMessage("member liar gave a core that is not among the assumptions");
  }

  private static Answer decide(int[] assumptions, Answer... claims) {
    Query query =
        Query.of(
            FORMULA, assumptions, new int[0], Permits.alone(Permits.Turn.ONE_OF_A_SERIES, false));
    return new Referee(FORMULA).decide(query, List.of(claims));
  }

  private static Answer model(String member, long values) {
    return Answer.satisfiable(new Valuation(3, BitSet.valueOf(new long[] {values}))).from(member);
  }
}
