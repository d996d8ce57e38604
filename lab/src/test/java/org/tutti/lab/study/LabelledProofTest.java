package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

class LabelledProofTest {
  /** The first four clauses contradict each other, and the others have no part in that. */
  private final LabelledProof proof =
      new LabelledProof(
          Formula.of(new int[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}, {3, 4, 5}, {3, 4, -5}}));

  @Test
  void onlyAClauseThatTheRefutationNeedsIsUseful() throws IOException {
    learn(3, 4);
    int needed = learn(1);
    proof.add(new int[0], 0, 0);

    assertThat(proof.usefulSteps(StopSignal.NEVER).stream()).containsExactly(needed);
  }

  @Test
  void labelsThatMakeNoProofAreRefused() {
    learn(3, 4);
    proof.add(new int[] {1}, 0, 1);
    proof.add(new int[0], 0, 0);

    assertThatThrownBy(() -> proof.usefulSteps(StopSignal.NEVER))
        .hasMessageContaining("the labels cannot be trusted");
  }

  private int learn(int... literals) {
    int step = proof.expectLearned();
    proof.add(literals, 0, literals.length);
    return step;
  }
}
