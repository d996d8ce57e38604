package org.tutti.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RestartPolicyTest {
  @Test
  void lubyRunsFollowTheSequence() {
    assertThat(runLengths(new LubyRestarts(10), 8)).containsExactly(10, 10, 20, 10, 10, 20, 40, 10);
  }

  @Test
  void geometricRunsGrowByHalf() {
    assertThat(runLengths(new GeometricRestarts(100), 4)).containsExactly(100, 150, 225, 338);
  }

  @Test
  void lbdRestartsWaitUntilRecentClausesAreWorseThanUsual() {
    RestartPolicy policy = new LbdRestarts(0.1);
    for (int conflict = 0; conflict < 1000; conflict++) {
      policy.onLearned(5);
      assertThat(policy.isDue()).isFalse();
    }

    policy.onLearned(30);

    assertThat(policy.isDue()).isTrue();
    policy.onRestart();
    assertThat(policy.isDue()).isFalse();
  }

  @Test
  void windowRestartsNeedAFullWindowThatIsAQuarterAboveTheMean() {
    RestartPolicy policy = new WindowRestarts();
    for (int conflict = 0; conflict < 950; conflict++) {
      policy.onLearned(4);
    }

    // After k clauses of LBD 8: 0.8 (4 + 4k / 50) > 4 + 4k / (950 + k) first holds at k = 14.
    int worse = 0;
    for (; !policy.isDue(); worse++) {
      policy.onLearned(8);
    }
    assertThat(worse).isEqualTo(14);
    policy.onRestart();
    for (worse = 0; !policy.isDue(); worse++) {
      policy.onLearned(8);
    }
    assertThat(worse).isEqualTo(50);
  }

  private static int[] runLengths(RestartPolicy policy, int runs) {
    int[] lengths = new int[runs];
    for (int run = 0; run < runs; run++) {
      for (; !policy.isDue(); lengths[run]++) {
        policy.onLearned(5);
      }
      policy.onRestart();
    }
    return lengths;
  }
}
