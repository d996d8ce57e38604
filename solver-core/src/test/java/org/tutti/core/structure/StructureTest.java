package org.tutti.core.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

class StructureTest {
  /** Each clique has 10 of its own edges and half of two others: Q = 10/11 - 1/count. */
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 16})
  void aRingOfCliquesHasThemAsCommunities(int count) {
    Structure structure = structure(cliques(count, true));

    assertThat(structure.communities()).isEqualTo(count);
    assertThat(structure.modularity()).isCloseTo(10.0 / 11 - 1.0 / count, within(1e-9));
    for (int variable = 1; variable <= 5 * count; variable++) {
      assertThat(structure.community(variable)).isEqualTo((variable + 4) / 5);
      assertThat(structure.isBridge(variable)).isEqualTo(variable % 5 <= 1);
    }
    assertThat(structure.links(count)).hasSize(count).allMatch(link -> link.weight() == 1);
  }

  /** Modularity's resolution limit: beyond 22 cliques it pays to merge neighbours. */
  @Test
  void laterLevelsMergeCommunities() {
    Structure structure = structure(cliques(200, true));

    assertThat(structure.communities()).isBetween(40, 100);
    assertThat(structure.modularity()).isGreaterThan(21.0 / 22 - 0.0101);
  }

  @Test
  void plantedCommunitiesAreFoundThroughNoise() {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 8000; clause++) {
      int block = random.nextInt(10);
      boolean noise = clause % 10 == 0;
      builder.addClause(
          random
              .ints(3, 0, 100)
              .map(place -> 1 + 10 * place + (noise ? random.nextInt(10) : block))
              .toArray());
    }

    Structure structure = structure(builder.build());

    assertThat(structure.communities()).isEqualTo(10);
    assertThat(IntStream.rangeClosed(11, 1000))
        .allMatch(variable -> structure.community(variable) == structure.community(variable - 10));
    assertThat(structure.modularity()).isCloseTo(0.9 + 0.1 / 10 - 1.0 / 10, within(0.01));
  }

  @Property(tries = 100, seed = "1")
  void modularityAndBridgesFollowTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 2 + random.nextInt(30);
    double[][] weights = new double[variables + 1][variables + 1];
    Formula.Builder builder = new Formula.Builder();
    for (int clauses = random.nextInt(30); clauses > 0; clauses--) {
      int[] clause = random.ints(random.nextInt(5), 1, variables + 1).toArray();
      builder.addClause(clause);
      int[] distinct = IntStream.of(clause).distinct().toArray();
      for (int first : distinct) {
        for (int second : distinct) {
          weights[first][second] +=
              first == second ? 0 : 2.0 / distinct.length / (distinct.length - 1);
        }
      }
    }

    Structure structure = structure(builder.build());

    double[] strengths =
        Arrays.stream(weights).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Math.max(1, Arrays.stream(strengths).sum());
    double modularity = 0;
    for (int first = 1; first <= variables; first++) {
      boolean bridge = false;
      for (int second = 1; second <= variables; second++) {
        if (structure.community(first) == structure.community(second)) {
          modularity += weights[first][second] - strengths[first] * strengths[second] / total;
        } else {
          bridge |= weights[first][second] > 0;
        }
      }
      assertThat(structure.isBridge(first)).isEqualTo(bridge);
      assertThat(structure.community(first) == 0).isEqualTo(strengths[first] == 0);
    }
    assertThat(structure.modularity()).isCloseTo(modularity / total, within(1e-9));
  }

  @Test
  void theMiddleOfAChainIsTheCentralCommunityAndItsLinksHaveTheHighDegree() {
    Structure structure = structure(cliques(3, false));

    assertThat(IntStream.rangeClosed(1, 16).filter(structure::isInCentralCommunity))
        .containsExactly(6, 7, 8, 9, 10);
    assertThat(IntStream.rangeClosed(1, 16).filter(structure::hasHighDegree))
        .containsExactly(5, 6, 10, 11);
  }

  @Test
  void aGraphOverItsBoundThinsLongClausesAndThenSamples() {
    Formula formula = Formula.of(IntStream.rangeClosed(1, 100).toArray());

    FormulaGraph whole = new FormulaGraph(formula, 4950, StopSignal.NEVER);
    FormulaGraph thinned = new FormulaGraph(formula, 400, StopSignal.NEVER);
    FormulaGraph sampled = new FormulaGraph(formula, 200, StopSignal.NEVER);

    assertThat(whole.edges()).isEqualTo(4950);
    assertThat(whole.longestWholeClause()).isEqualTo(FormulaGraph.ALL_WHOLE);
    assertThat(thinned.edges()).isEqualTo(400);
    assertThat(thinned.longestWholeClause()).isEqualTo(64);
    assertThat(sampled.keptShare()).isEqualTo(0.5);
  }

  @Test
  void aStoppedRunHasNoFamilies() {
    Formula formula = cliques(3, false);

    assertThat(new SharedFamilies(formula, () -> true).get()).isNull();
    assertThat(new SharedFamilies(formula, StopSignal.NEVER).get().isBridge(5)).isTrue();
  }

  private static Structure structure(Formula formula) {
    return new Structure(new FormulaGraph(formula, StopSignal.NEVER));
  }

  /** Cliques of five, the last variable of each joined to the first of the next. */
  private static Formula cliques(int count, boolean closed) {
    Formula.Builder builder = new Formula.Builder();
    for (int base = 0; base < 5 * count; base += 5) {
      for (int first = 1; first <= 5; first++) {
        for (int second = first + 1; second <= 5; second++) {
          builder.addClause(base + first, -(base + second));
        }
      }
      if (closed || base + 5 < 5 * count) {
        builder.addClause(base + 5, (base + 5) % (5 * count) + 1);
      }
    }
    return builder.build();
  }
}
