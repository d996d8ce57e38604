package org.tutti.cluster.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Preprocessing;

class JudgeTest {
  private static final Formula FORMULA = Formula.of(new int[] {1}, new int[] {-1, 2});
  private static final NodeStanding MODEL = answer("honest", Status.SATISFIABLE, 0b110);

  @Test
  void aModelIsCheckedWhereTheCommandWasGiven() {
    assertThat(judge(MODEL).model().holds(2)).isTrue();
    assertThatThrownBy(() -> judge(answer("liar", Status.SATISFIABLE, 0b010)))
        .hasMessage("member liar gave a model that fails clause 2");
  }

  @Test
  void aModelExposesARefutationInEitherOrder() {
    NodeStanding refutation = answer("liar", Status.UNSATISFIABLE, 0);

    assertThatThrownBy(() -> judge(refutation, MODEL)).hasMessageContaining("liar refuted");
    assertThatThrownBy(() -> judge(MODEL, refutation)).hasMessageContaining("liar refuted");
  }

  private static Outcome judge(NodeStanding... answers) {
    return Judge.outcome(FORMULA, Preprocessing.none(FORMULA), List.of(answers), List.of());
  }

  private static NodeStanding answer(String member, Status status, long values) {
    return new NodeStanding(status, new long[] {values}, member, List.of(), Map.of());
  }
}
