package org.tutti.checker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tutti.formats.formula.Formula;

class CoreFirstPropagatorTest {
  /** Each blade of a fan implies the hub and its negation, and the hub rules out every blade. */
  @Test
  void findsANearbyConflictWithoutRunningThroughTheCore() throws LimitException {
    int lastBlade = 100;
    Formula.Builder builder = new Formula.Builder();
    for (int blade = 2; blade <= lastBlade; blade++) {
      builder.addClause(-blade, 1);
      builder.addClause(-blade, -1);
    }
    Formula fan = builder.build();
    CheckerParts parts = CheckerParts.emptyFor(fan, Integer.MAX_VALUE);
    CoreFirstPropagator propagator = parts.propagator();
    propagator.reserve(parts.variables().literalLimit());
    ClauseBuffer buffer = new ClauseBuffer(parts.variables());
    int position = 0;
    for (int number = 1; number <= fan.clauses(); number++) {
      position = buffer.read(fan, position);
      int clause = parts.store().add(buffer, number);
      propagator.activate(clause);
      if (number > 2) {
        propagator.moveToCore(clause);
      }
    }
    propagator.retireFrom(parts.store().end());

    parts.assignment().assign(parts.variables().fromDimacs(2), ClauseStore.NONE);

    assertThat(parts.store().origin(propagator.propagate())).isEqualTo(2);
    assertThat(parts.assignment().size()).isEqualTo(2);
  }
}
