package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.link.Links;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

class OneShotSolverTest {
  private static final long PRIME = 1009;
  private static final long COMPOSITE = 211 * 193;

  @Test
  void findsFactorsAndRefutesPrimes() {
    assertThat(CheckedRun.of(Formulas.factoring(8, COMPOSITE), "").status())
        .isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(CheckedRun.of(Formulas.factoring(8, PRIME), "").status())
        .isEqualTo(Satisfiability.UNSATISFIABLE);
  }

  @Test
  void handlesFormulasWithoutSearch() {
    assertThat(CheckedRun.of(Formula.of(), "").status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(CheckedRun.of(Formula.of(new int[] {7, -7}), "").status())
        .isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(CheckedRun.of(Formula.of(new int[0]), "").status())
        .isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(CheckedRun.of(Formula.of(new int[] {3, 3}, new int[] {-3}), "").status())
        .isEqualTo(Satisfiability.UNSATISFIABLE);
  }

  @Test
  void stopsExactlyAtTheConflictLimit() {
    OneShotSolver solver = solver(Formulas.random(300, 4.5, 1), "");

    assertThat(solver.solve(123)).isEqualTo(Satisfiability.UNKNOWN);
    assertThat(solver.statistics().conflicts).isEqualTo(123);
    assertThatIllegalStateException().isThrownBy(solver::model);
    assertThatIllegalStateException().isThrownBy(() -> solver.solve(1));
  }

  @Test
  void repeatsItselfExactly() {
    Formula formula = Formulas.commutativity(5);

    assertThat(CheckedRun.of(formula, "shuffle=true").statistics().asMap())
        .isEqualTo(CheckedRun.of(formula, "shuffle=true").statistics().asMap());
  }

  @Test
  void anotherSeedSearchesDifferently() {
    Formula formula = Formulas.random(300, 4.5, 1);
    OneShotSolver first = new OneShotSolver(formula, Fixtures.options(""), 0, Links.NONE);
    OneShotSolver second = new OneShotSolver(formula, Fixtures.options(""), 1, Links.NONE);

    first.solve(100);
    second.solve(100);

    assertThat(first.statistics().propagations).isNotEqualTo(second.statistics().propagations);
  }

  @Test
  void aStopAtAnyPointNeverGivesTheWrongAnswer() {
    Formula formula = Formulas.factoring(14, 16_381L * 16_369);
    for (int polls = 0; polls < 400; polls += 1 + polls / 16) {
      OneShotSolver solver = stoppingAfter(polls, formula);
      Satisfiability status = solver.solve(Long.MAX_VALUE);

      assertThat(status).isNotEqualTo(Satisfiability.UNSATISFIABLE);
      if (status == Satisfiability.SATISFIABLE) {
        assertThat(solver.model().firstFalsifiedClause(formula)).isZero();
      }
    }
  }

  @Test
  void simplifiedFormulaIsSmallerAndItsModelExtends() {
    Formula formula = Formulas.factoring(8, COMPOSITE);
    Simplified simplified = solver(formula, "").simplify();

    assertThat(simplified.formula().variables()).isLessThan(formula.variables() * 3 / 4);
    assertThat(extendedModel(simplified).firstFalsifiedClause(formula)).isZero();
  }

  @Test
  void simplificationThatIsStoppedAtAnyPointStaysRight() {
    Formula formula = Formulas.factoring(8, COMPOSITE);
    for (int polls = 0; polls < 200; polls += 1 + polls / 8) {
      Simplified simplified = stoppingAfter(polls, formula).simplify();

      assertThat(extendedModel(simplified).firstFalsifiedClause(formula)).isZero();
    }
  }

  @Test
  void refutedFormulaSimplifiesToTheEmptyClause() {
    Formula simplified = solver(Formulas.miterOfCopies(6), "").simplify().formula();

    assertThat(simplified.clauses()).isEqualTo(1);
    assertThat(simplified.length()).isEqualTo(1);
  }

  private static Valuation extendedModel(Simplified simplified) {
    OneShotSolver solver = solver(simplified.formula(), "");
    assertThat(solver.solve(Long.MAX_VALUE)).isEqualTo(Satisfiability.SATISFIABLE);
    return simplified.reconstruction().extend(solver.model());
  }

  private static OneShotSolver solver(Formula formula, String settings) {
    return new OneShotSolver(formula, Fixtures.options(settings), 0, Links.NONE);
  }

  private static OneShotSolver stoppingAfter(int polls, Formula formula) {
    AtomicInteger left = new AtomicInteger(polls);
    Links links = new Links(() -> left.getAndDecrement() <= 0, null, null, null);
    return new OneShotSolver(formula, Fixtures.options("probe-interval=5"), 0, links);
  }
}
