package org.tutti.core.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.BinaryTable;
import org.tutti.formats.formula.Formula;

/** In the table 2 implies 3, which implies 4, which implies 5. Variable 1 is not in it. */
class CommonBinariesTest {
  private final State state = Fixtures.state(5, "");
  private final Trail trail = state.trail();
  private final CommonBinaries common = state.common();

  @BeforeEach
  void readTheChain() {
    Formula chain = Formula.of(new int[] {-2, 3}, new int[] {-3, 4}, new int[] {-4, 5});
    common.read(BinaryTable.of(chain, 1, 0), state.names());
  }

  @Test
  void aFalseLiteralImpliesItsPartnerAtItsOwnLevel() {
    trail.decide(literal(3));
    trail.decide(literal(1));

    assertThat(common.propagate(literal(-3))).isEqualTo(ClauseArena.NONE);

    assertThat(trail.isTrue(literal(4))).isTrue();
    assertThat(trail.levelOf(literal(4))).isEqualTo(1);
    assertThat(trail.reasonOf(literal(4))).isEqualTo(Trail.binaryReason(literal(-3)));
  }

  @Test
  void twoFalseLiteralsAreAConflict() {
    trail.decide(literal(-4));
    trail.decide(literal(3));

    int conflict = common.propagate(literal(-3));

    assertThat(conflict).isEqualTo(ClauseArena.BINARY_CONFLICT);
    assertThat(state.arena().contains(conflict, literal(-3))).isTrue();
    assertThat(state.arena().contains(conflict, literal(4))).isTrue();
  }

  @Test
  void unitsGoThroughTheTableAndTheRestSurvivesARenumbering() {
    state.clauses().addUnit(literal(1));
    state.clauses().addUnit(literal(-3));

    common.propagateUnits();
    state.variables().renumber(new Renumbering(trail, state.variables().count()));
    trail.truncate(0);

    assertThat(literal(2)).isEqualTo(VariableMap.FALSE);
    assertThat(state.variables().count()).isEqualTo(2);
    IntStack partners = new IntStack();
    common.collect(literal(-4), partners);
    assertThat(Arrays.copyOf(partners.items(), partners.size())).containsExactly(literal(5));
  }

  @Test
  void aNewTableMeetsTheValuesThatTheSolverHasAlready() {
    common.clear();
    state.clauses().addUnit(literal(1));

    common.read(
        BinaryTable.of(Formula.of(new int[] {-1, -5}, new int[] {1, 2}), 1, 0), state.names());

    assertThat(trail.isTrue(literal(-5))).isTrue();
    assertThat(trail.isAssigned(Literals.variable(literal(2)))).isFalse();
  }

  private int literal(int external) {
    return state.names().internal(external);
  }
}
