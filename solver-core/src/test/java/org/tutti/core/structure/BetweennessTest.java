package org.tutti.core.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

class BetweennessTest {
  @Property(tries = 150, seed = "1")
  void agreesWithJgrapht(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(50);
    Formula.Builder builder = new Formula.Builder();
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int clauses = random.nextInt(variables + 5); clauses > 0; clauses--) {
      int size = random.nextInt(20) == 0 ? ClausePairs.LONGEST_CLIQUE : random.nextInt(5);
      int[] clause = random.ints(size, 1, variables + 1).toArray();
      for (int first : clause) {
        builder.add(random.nextBoolean() ? first : -first);
        IntStream.of(clause)
            .filter(second -> second != first)
            .forEach(second -> Graphs.addEdgeWithVertices(graph, first, second));
      }
      builder.add(0);
    }

    Centrality centrality = Shapes.exactCentrality(builder.build());

    Map<Integer, Double> scores = new BetweennessCentrality<>(graph).getScores();
    double pairs = Math.max(1, (scores.size() - 1.0) * (scores.size() - 2.0) / 2);
    for (int variable = 1; variable <= variables + 1; variable++) {
      double expected = scores.getOrDefault(variable, 0.0) / pairs;
      assertThat((double) centrality.of(variable)).isCloseTo(expected, within(1e-6));
    }
  }

  @Property(tries = 100, seed = "2")
  void theTopThirdIsHigh(@ForAll long seed) {
    Random random = new Random(seed);
    float[] values = new float[2 + random.nextInt(60)];
    for (int variable = 1; variable < values.length; variable++) {
      values[variable] = random.nextBoolean() ? random.nextFloat() : random.nextInt(3) / 2f;
    }
    int third = (values.length - 1) / 3;

    Centrality table = new CentralityTable(values, third, new WorkMeter(StopSignal.NEVER));

    for (int variable = 1; variable < values.length; variable++) {
      float value = values[variable];
      long rank = IntStream.range(0, values.length).filter(other -> values[other] >= value).count();
      assertThat(table.isHigh(variable)).isEqualTo(rank <= third);
    }
    assertThat(table.isHigh(values.length)).isFalse();
  }

  @Test
  void aSampleComesCloseToTheExactValues() {
    Formula formula = Shapes.band(1000, 3);
    Betweenness sample = new Betweenness(Shapes.graph(formula, 1), new WorkMeter(StopSignal.NEVER));
    for (int source = 0; source < 100; source++) {
      sample.addSource();
    }

    Centrality estimate = sample.estimate();
    Centrality exact = Shapes.exactCentrality(formula);
    double error = 0;
    double total = 0;
    for (int variable = 1; variable <= 1000; variable++) {
      error += Math.abs(estimate.of(variable) - exact.of(variable));
      total += exact.of(variable);
    }
    assertThat(error / total).isStrictlyBetween(0.0, 0.15);
  }

  @Test
  void survivesMorePathsThanADoubleHolds() {
    int diamonds = 1100;
    Formula.Builder builder = new Formula.Builder();
    for (int top = 1; top < 3 * diamonds; top += 3) {
      for (int side = top + 1; side <= top + 2; side++) {
        builder.addClause(top, side);
        builder.addClause(side, top + 3);
      }
    }

    Centrality centrality = Shapes.exactCentrality(builder.build());

    // The middle joint separates two halves, and each side of a diamond carries half the paths.
    int middle = 1 + 3 * diamonds / 2;
    assertThat(centrality.of(middle)).isCloseTo(0.5f, within(0.001f));
    assertThat(centrality.of(middle + 1)).isCloseTo(0.25f, within(0.001f));
  }

  @Test
  void aLongClauseAddsFewEdgesAndNoCentralVariable() {
    int size = 1000;
    Formula formula = Formula.of(IntStream.rangeClosed(1, size).toArray());

    PrimalGraph graph = Shapes.graph(formula, 1);

    assertThat(IntStream.rangeClosed(1, size).map(graph::degree))
        .containsOnly(2 * ClausePairs.CHORDS);
    // A plain ring would put each variable between a quarter of all pairs.
    assertThat(Shapes.exactCentrality(formula).of(1)).isLessThan(0.01f);
  }

  @Test
  void aThinnedGraphKeepsItsShareOfTheEdges() {
    Formula formula = Shapes.band(3000, 4);

    int all = Shapes.graph(formula, 1).neighbours.length;
    int kept = Shapes.graph(formula, 0.25).neighbours.length;

    assertThat((double) kept / all).isCloseTo(0.25, within(0.03));
  }
}
