package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.Fixtures;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;

/** Replays one solver's exports into another, a few after each conflict. */
class ImportTest {
  private static final String NEVER_RESTARTS =
      "mode=stable luby-unit=1000000000 rephase=never shuffle=true ";

  private final Queue<int[]> clauses = new ArrayDeque<>();
  private int claimedLbd = Integer.MAX_VALUE;

  @ParameterizedTest
  @ValueSource(strings = {"", "chrono=true chrono-levels=0 chrono-delay=0", "stable-branching=lrb"})
  void importsBetweenRestartsAreUsedAndSaveConflicts(String settings) {
    Formula formula = Formulas.random(160, 4.6, 2);
    run(formula, "", true);
    Counters helped = run(formula, NEVER_RESTARTS + settings, false);
    clauses.clear();
    Counters alone = run(formula, NEVER_RESTARTS + settings, false);

    assertThat(helped.restarts).isZero();
    assertThat(helped.importsUsed).isPositive();
    assertThat(helped.conflicts).isLessThan(alone.conflicts / 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void unusedGlueImportsAreDeletedOnlyUnderProbation(boolean probation) {
    Formula formula = Formulas.random(160, 4.6, 2);
    run(formula, "", true);
    claimedLbd = 2;

    Counters helped = run(formula, "reduce-interval=10 import-probation=" + probation, false);

    // A solver has at most one clause of its own for each conflict.
    assertThat(helped.reducedClauses > helped.conflicts).isEqualTo(probation);
  }

  @Test
  void clausesOverEliminatedVariablesAreDroppedAndCounted() {
    Formula formula = Formulas.commutativity(5);
    run(formula, "preprocess=false", true);

    assertThat(run(formula, "", false).importsDropped).isPositive();
  }

  @Test
  void freshVariablesStayPrivate() {
    Formula formula = Formulas.pigeonhole(6);

    assertThat(run(formula, "probe-interval=1", true).freshVariables).isPositive();
    assertThat(clauses.stream().flatMapToInt(Arrays::stream).map(Math::abs).max().orElseThrow())
        .isLessThanOrEqualTo(formula.variables());
  }

  private Counters run(Formula formula, String settings, boolean records) {
    Links links = new Links(StopSignal.NEVER, new Tape(records), null, null);
    OneShotSolver solver = new OneShotSolver(formula, Fixtures.options(settings), 0, links);
    assertThat(solver.solve(Long.MAX_VALUE)).isEqualTo(Satisfiability.UNSATISFIABLE);
    return solver.statistics();
  }

  private final class Tape implements ClauseExchange {
    private final boolean records;

    Tape(boolean records) {
      this.records = records;
    }

    @Override
    public int lbdLimit() {
      return Integer.MAX_VALUE;
    }

    @Override
    public boolean offer(int[] literals, int size, int lbd) {
      return records && clauses.add(Arrays.copyOf(literals, size));
    }

    @Override
    public boolean advance(long ticks) {
      return true;
    }

    @Override
    public void poll(Receiver receiver) {
      for (int count = 0; count < 8 && !records && !clauses.isEmpty(); count++) {
        int[] clause = clauses.remove();
        receiver.receive(clause, 0, clause.length, Math.min(claimedLbd, clause.length));
      }
    }
  }
}
