package org.tutti.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.tutti.checker.Verdict.Outcome;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

@StatisticsReport(onFailureOnly = true)
@PropertyDefaults(tries = 1000, shrinking = ShrinkingMode.OFF)
class DratPropertiesTest {
  @Property(seed = "1")
  void strictCheckAgreesWithTheDefinition(@ForAll long seed, @ForAll boolean damaged)
      throws IOException {
    RandomProof proof = draw(seed, damaged);
    Outcome expected = NaiveChecker.check(proof.clauses, proof.steps);

    for (byte[] bytes : List.of(Step.text(proof.steps), Step.binary(proof.steps))) {
      assertThat(check(proof.formula(), bytes, CheckSettings.STRICT).outcome()).isEqualTo(expected);
    }
    Statistics.collect(expected);
    for (Outcome outcome : Outcome.values()) {
      Statistics.coverage(coverage -> coverage.check(outcome).percentage(share -> share > 5));
    }
  }

  @Property(seed = "2")
  void backwardCheckAcceptsRightProofsAndRefutesNothingSatisfiable(@ForAll long seed)
      throws IOException {
    RandomProof proof = draw(seed, true);
    proof.steps.add(Step.add(List.of()));
    Verdict verdict = check(proof.formula(), Step.binary(proof.steps), CheckSettings.DEFAULT);

    boolean satisfiable = hasModel(proof.formula());
    if (satisfiable) {
      assertThat(verdict.outcome()).isEqualTo(Outcome.REJECTED);
    }
    for (int length : List.of(proof.steps.size() - 1, proof.steps.size())) {
      if (NaiveChecker.check(proof.clauses, proof.steps.subList(0, length)) == Outcome.VERIFIED) {
        assertThat(verdict.outcome()).as(verdict.message()).isEqualTo(Outcome.VERIFIED);
      }
    }
    Statistics.collect(satisfiable);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10));
  }

  @Property(seed = "3")
  void whatIsTrimmedStillRefutes(@ForAll long seed, @ForAll boolean damaged) throws IOException {
    RandomProof proof = draw(seed, damaged);
    Verdict verdict = check(proof.formula(), Step.text(proof.steps), Checks.WITH_HINTS);
    Statistics.collect(verdict.verified() && verdict.counts().ratLemmas() > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 20));
    if (!verdict.verified()) {
      return;
    }

    Verdict ofLrat = Checks.check(proof.formula(), Checks.lrat(verdict), CheckSettings.STRICT);
    assertThat(ofLrat.format()).isEqualTo(Format.TEXT_LRAT);
    assertThat(ofLrat.verified()).as(ofLrat.message()).isTrue();
    assertThat(hasModel(verdict.refutation().core())).isFalse();
    List<Integer> usedSteps = new ArrayList<>();
    verdict
        .refutation()
        .forEachUsedLemma(
            (step, literals) -> {
              usedSteps.add(step);
              assertThat(proof.steps.get(step - 1).literals())
                  .startsWith(literals[0])
                  .containsOnly(Arrays.stream(literals).boxed().toArray(Integer[]::new));
            });
    assertThat(usedSteps).isSorted().hasSize((int) verdict.counts().checkedLemmas());
  }

  @Property(seed = "4")
  void lratProofFailsOnceTheFormulaHasAModel(@ForAll long seed) throws IOException {
    RandomProof proof = draw(seed, false);
    Verdict verdict = check(proof.formula(), Step.text(proof.steps), Checks.WITH_HINTS);
    boolean weakened = false;
    if (verdict.verified()) {
      String lrat = Checks.lrat(verdict);
      int[] core = verdict.refutation().coreClauses().stream().toArray();
      for (int index = 0; index < core.length && !weakened; index++) {
        int number = core[Math.floorMod(seed + index, core.length)];
        proof.clauses.set(number - 1, List.of(1, 2, -3, seed % 2 == 0 ? 4 : -4));
        weakened = hasModel(proof.formula());
      }
      if (weakened) {
        assertThat(Checks.check(proof.formula(), lrat).outcome()).isEqualTo(Outcome.REJECTED);
      }
    }
    Statistics.collect(weakened);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10));
  }

  private static RandomProof draw(long seed, boolean damaged) {
    RandomProof proof = new RandomProof(seed);
    for (int count = damaged ? 1 + Math.floorMod(seed, 3) : 0; count > 0; count--) {
      proof.damage();
    }
    return proof;
  }

  private static Verdict check(Formula formula, byte[] proof, CheckSettings settings)
      throws IOException {
    return Checker.checkDrat(formula, new ByteArrayInputStream(proof), settings);
  }

  private static boolean hasModel(Formula formula) {
    return LongStream.range(0, 1L << formula.variables())
        .mapToObj(
            bits -> new Valuation(formula.variables(), BitSet.valueOf(new long[] {bits << 1})))
        .anyMatch(model -> model.firstFalsifiedClause(formula) == 0);
  }
}
