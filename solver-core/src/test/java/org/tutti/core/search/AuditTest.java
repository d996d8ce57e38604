package org.tutti.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Watches;
import org.tutti.formats.formula.BinaryTable;
import org.tutti.formats.formula.Formula;

/** The deep check notices each kind of damage. */
class AuditTest {
  private final State state = Fixtures.state(5, "");
  private final Trail trail = state.trail();
  private final Audit audit =
      new Audit(
          state.counters(), state.variables(), trail, state.arena(), state.lists(), state.common());
  private int clause;

  @BeforeEach
  void attachTwoClauses() {
    state.clauses().store(Fixtures.literals(state, 1, 2, 3));
    state.clauses().store(Fixtures.literals(state, 4, 5));
    new Collector(state.assignment(), state.database(), state.clock()).attach();
    clause = state.arena().first();
    assertThat(audit.passes()).isTrue();
  }

  @Test
  void aLostWatch() {
    state.lists().removeClause(literal(1), clause);

    assertThatThrownBy(audit::passes).hasMessage("a clause lacks a watch");
  }

  @Test
  void halfABinaryClause() {
    state.lists().removeClause(literal(4), Watches.BINARY);

    assertThatThrownBy(audit::passes).hasMessage("a binary clause lacks a watch");
  }

  @Test
  void aFalseClauseInTheCommonTable() {
    state.common().read(BinaryTable.of(Formula.of(new int[] {-1, -4}), 1, 0), state.names());
    decideUnpropagated(1);
    decideUnpropagated(4);

    assertThatThrownBy(audit::passes).hasMessage("a common binary clause is false");
  }

  @Test
  void aMissedImplication() {
    decideUnpropagated(-1);
    decideUnpropagated(-3);

    assertThatThrownBy(audit::passes).hasMessage("propagation has missed a clause");
  }

  @Test
  void aReasonThatImpliesNothing() {
    decideUnpropagated(-3);
    trail.assign(literal(1), 1, clause);
    trail.nextToPropagate();

    assertThatThrownBy(audit::passes).hasMessage("a reason is not unit");
  }

  private void decideUnpropagated(int external) {
    trail.decide(literal(external));
    trail.nextToPropagate();
  }

  private int literal(int external) {
    return state.names().internal(external);
  }
}
