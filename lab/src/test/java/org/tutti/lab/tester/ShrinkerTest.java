package org.tutti.lab.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tutti.core.proof.ProofFormat;
import org.tutti.lab.tester.Fault.Kind;
import org.tutti.portfolio.run.RunSettings;

class ShrinkerTest {
  private static final Fault FAULT = new Fault(Kind.CRASH, "here", "planted");
  private static final TestCase LARGE =
      new TestCase(
          FormulaGenerator.draw(FormulaGenerator.Family.RANDOM, new Random(1)),
          List.of("vsids-gb", "lrb-hc", "chrono"),
          List.of("walk=false", "lrb-hc.sweep=false", "vsids-gb.sweep=true", "lucky=false"),
          RunSettings.defaults().withThreads(8).withConflictLimit(50),
          ProofFormat.BINARY);

  @Test
  void keepsOnlyWhatTheFaultNeeds() {
    Failure shrunk =
        Shrinker.shrink(
            new Failure(LARGE, FAULT),
            candidate ->
                candidate.settings().threads() > 1
                        && candidate.options().contains("lrb-hc.sweep=false")
                        && hasTwoNegativeLiteralsInAClause(candidate)
                    ? FAULT
                    : null);

    TestCase small = shrunk.testCase();
    assertThat(Shrinker.clausesOf(small.formula())).hasSize(1);
    assertThat(Shrinker.clausesOf(small.formula()).get(0)).containsExactlyInAnyOrder(-1, -2);
    assertThat(small.members()).containsExactly("lrb-hc");
    assertThat(small.options()).containsExactly("lrb-hc.sweep=false");
    assertThat(small.settings().threads()).isEqualTo(2);
    assertThat(small.settings().deterministic()).isTrue();
    assertThat(small.settings().conflictLimit()).isEqualTo(RunSettings.NO_LIMIT);
    assertThat(small.proofFormat()).isEqualTo(ProofFormat.TEXT);
  }

  @Test
  void doesNotSlipToAnotherFault() {
    Fault other = new Fault(Kind.CRASH, "elsewhere", "planted");

    Failure shrunk =
        Shrinker.shrink(
            new Failure(LARGE, FAULT),
            candidate -> candidate.formula().clauses() >= 5 ? FAULT : other);

    assertThat(shrunk.fault()).isEqualTo(FAULT);
    assertThat(shrunk.testCase().formula().clauses()).isEqualTo(5);
  }

  private static boolean hasTwoNegativeLiteralsInAClause(TestCase testCase) {
    return Shrinker.clausesOf(testCase.formula()).stream()
        .anyMatch(clause -> Arrays.stream(clause).filter(literal -> literal < 0).count() >= 2);
  }
}
