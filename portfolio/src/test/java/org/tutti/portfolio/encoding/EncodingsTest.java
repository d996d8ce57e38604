package org.tutti.portfolio.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Engine;
import org.tutti.core.engine.Presearch;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.link.Permits;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;

/** Sums too long for a truth table, each tried on the assignments just within and beyond it. */
class EncodingsTest {
  private static final Permits PERMITS = Permits.alone(Permits.Turn.ONE_OF_A_SERIES, false);

  private final Random random = new Random(1);

  private static final class Sink implements ClauseSink {
    final Formula.Builder clauses = new Formula.Builder();
    final Engine solver = new Engine(SolverOptions.TABLE.defaults(), 0, PERMITS, Links.NONE);
    int variables;

    Sink(int inputs) {
      variables = inputs;
      clauses.declareVariables(inputs);
    }

    @Override
    public int newVariable() {
      clauses.declareVariables(++variables);
      return variables;
    }

    @Override
    public void define(int... clause) {
      clauses.addClause(clause);
    }

    boolean allows(int... assumptions) {
      Query query = Query.of(clauses.build(), assumptions, new int[0], PERMITS);
      return solver.presearch(query, new Presearch(Integer.MAX_VALUE, 0), Long.MAX_VALUE)
          == Satisfiability.SATISFIABLE;
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 1000, Long.MAX_VALUE / 64})
  void ceilingsHoldEachFallingBoundExactly(long heaviest) {
    for (int round = 0; round < 8; round++) {
      Sum sum = sum(2 + random.nextInt(heaviest > 1000 ? 10 : 60), heaviest);
      Sink sink = new Sink(sum.size());
      long bound = random.nextLong(sum.most());
      UpperBoundEncoding encoding =
          round % 2 == 0 ? new PolynomialWatchdog(sum, bound, sink) : new Adders(sum, sink);
      for (int fall = 0; fall < 3; fall++) {
        int[] reached = within(sum, bound);
        bound = Math.max(0, value(sum, reached) - fall % 2);
        int[] tare = encoding.lowerTo(bound);
        assertThat(sink.allows(IntArrays.joined(tare, reached)))
            .isEqualTo(value(sum, reached) <= bound);
        checkEdge(sum, bound, sink, tare);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ceilingsTakeBoundsBeyondASignedLong(boolean watchdog) {
    long weight = 6_000_000_000_000_000_000L;
    Sum sum = Sum.of(new long[] {weight, weight + 1, weight + 2}, new int[] {1, 2, 3});
    long bound = weight + weight + 2;
    Sink sink = new Sink(sum.size());
    int[] tare =
        (watchdog ? new PolynomialWatchdog(sum, bound, sink) : new Adders(sum, sink))
            .lowerTo(bound);

    assertThat(sink.allows(IntArrays.joined(tare, 1, 3))).isTrue();
    assertThat(sink.allows(IntArrays.joined(tare, 2, 3))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3, 100, 1L << 30})
  void inequalitiesHoldExactlyAndOnlyUnderTheirCondition(long heaviest) {
    for (int round = 0; round < 10; round++) {
      Sum sum = sum(2 + random.nextInt(heaviest == 1 ? 200 : 40), heaviest);
      Sink sink = new Sink(sum.size());
      int condition = sink.newVariable();
      long bound = random.nextLong(sum.most());

      new Conditional(new SumBound(sum, bound), condition).encode(sink);

      checkEdge(sum, bound, sink, condition);
      assertThat(sink.allows(IntArrays.joined(sum.literals(), -condition))).isTrue();
    }
  }

  @Test
  void aDecisionDiagramRefutesByPropagationAndKeepsToItsBudget() {
    Sum sum = sum(30, 20);
    Sink sink = new Sink(sum.size());

    assertThat(DecisionDiagram.encodes(sum, sum.most() / 2, 100, sink)).isFalse();
    assertThat(sink.clauses.build().clauses()).isZero();
    assertThat(DecisionDiagram.encodes(sum, sum.most() / 2, 100_000, sink)).isTrue();
    assertThat(sink.allows(sum.literals())).isFalse();
    assertThat(sink.solver.counters().conflicts).isZero();
  }

  @Test
  void aTotalizerGrowsToEachCount() {
    int[] inputs = IntStream.rangeClosed(1, 13).toArray();
    Sink sink = new Sink(inputs.length);
    Totalizer totalizer = new Totalizer(inputs);
    for (int count = 1; count <= inputs.length; count++) {
      checkEdge(Sum.of(inputs), count - 1, sink, -totalizer.atLeast(count, sink));
    }
  }

  @Test
  void longSumsOfLongWeightsStayNearLinear() {
    Sum sum = sum(2000, 1L << 40);
    Sink sink = new Sink(sum.size());

    new SumBound(sum, sum.most() / 2).encode(sink);

    assertThat(sink.clauses.build().clauses()).isLessThan(12 * 20 * sum.size());
  }

  private Sum sum(int size, long heaviest) {
    long[] weights = LongStream.range(0, size).map(i -> 1 + random.nextLong(heaviest)).toArray();
    return Sum.of(weights, IntStream.rangeClosed(1, size).toArray());
  }

  private void checkEdge(Sum sum, long bound, Sink sink, int... assumptions) {
    for (int sample = 0; sample < 3; sample++) {
      int[] values = within(sum, bound);
      assertThat(sink.allows(IntArrays.joined(assumptions, values))).isTrue();
      int raised = random.nextInt(values.length);
      while (values[raised] > 0) {
        raised = (raised + 1) % values.length;
      }
      values[raised] = -values[raised];
      assertThat(sink.allows(IntArrays.joined(assumptions, values))).isFalse();
    }
  }

  /** Returns the literals of an assignment that has no room for a further term. */
  private int[] within(Sum sum, long bound) {
    int[] values = IntArrays.negated(sum.literals());
    long room = bound;
    for (int index : random.ints(0, sum.size()).distinct().limit(sum.size()).toArray()) {
      if (sum.weight(index) <= room) {
        room -= sum.weight(index);
        values[index] = sum.literal(index);
      }
    }
    return values;
  }

  private static long value(Sum sum, int[] values) {
    return IntStream.range(0, sum.size()).filter(i -> values[i] > 0).mapToLong(sum::weight).sum();
  }
}
