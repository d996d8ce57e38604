package org.tutti.core.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.Fixtures;
import org.tutti.core.link.StopSignal;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.State;
import org.tutti.formats.formula.Formula;

class PreferredFamilyTest {
  /**
   * A chain of three cliques, joined by 4-5 and 7-8. The last is the largest, and its variables'
   * degrees tie but for that of 8. Two leaves hang on 1, which makes it central but no bridge.
   */
  private static Formula chain() {
    Formula.Builder builder = new Formula.Builder();
    for (int copy = 0; copy < 4; copy++) {
      builder.addClause(1, 2, 3, 4);
      builder.addClause(5, 6, 7);
      builder.addClause(8, 9, 10, 11, 12, 13);
    }
    builder.addClause(1, 14);
    builder.addClause(1, 15);
    builder.addClause(4, 5);
    builder.addClause(7, 8);
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "central, 1 4 5 7 8",
    "bridges, 4 5 7 8",
    "high-degree, 8",
    "central-communities, 5 6 7"
  })
  void eachNameStandsForItsVariables(String family, String expected) {
    State state = Fixtures.state(15, "prefer=" + family);
    SharedCentrality exact = new SharedCentrality(chain(), 0, true, StopSignal.NEVER);
    CentralityView view =
        state
            .variables()
            .register(
                new CentralityView(
                    state.options(),
                    state.clock(),
                    state.variables(),
                    state.names(),
                    state.arena(),
                    exact.newSource()));

    view.run();

    assertThat(IntStream.rangeClosed(1, 15).filter(name -> view.isPreferred(name - 1)))
        .map(String::valueOf)
        .containsExactly(expected.split(" "));
  }
}
