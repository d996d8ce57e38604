package org.tutti.reasoning.parity;

import static org.tutti.core.options.SolverOptions.REASONING;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Guest;
import org.tutti.core.engine.Host;
import org.tutti.core.engine.Query;
import org.tutti.core.options.Options;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.reasoning.base.PropagatedFormula;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.TurnAccount;
import org.tutti.reasoning.parity.GaussMatrix.Consequence;

/**
 * Repeats Gaussian elimination as the search finds units, on the thread of the formula's owner. It
 * writes no proof: the search may have deleted the equations' clauses.
 */
public final class GaussTask implements Guest {
  private final Host host;
  private final Counters counters;
  private final Formula formula;
  private final TurnAccount account;
  private final TickBudget budget;
  private final double share;
  private final BitSet fixed = new BitSet();
  private final BitSet trueVariables = new BitSet();
  private @Nullable List<Equation> equations;
  private @Nullable LongHashSet toldBinaries;
  private long unitsSeen;
  private boolean unfinished;

  /** What the next turn is expected to cost. It waits until it can afford that. */
  private long price;

  /** Takes a formula for which it {@link #isWanted}. */
  public GaussTask(Host host, Formula formula) {
    this.host = host;
    this.formula = formula;
    counters = host.counters();
    account = new TurnAccount(host);
    budget = account.budget();
    share = host.options().real(REASONING.parityEffort);
    price = 2L * formula.length();
  }

  /**
   * Finding the equations costs a pass over the formula, which each query of a series cannot pay.
   */
  public static boolean isWanted(Options options, Query query) {
    return options.flag(REASONING.parity)
        && query.permits().skipsProof()
        && query.permits().forgets()
        && query.formula().length() <= options.integer(REASONING.size);
  }

  @Override
  public String activity() {
    return "parity";
  }

  @Override
  public boolean isDue() {
    account.earn(share);
    return (unfinished || counters.units > unitsSeen)
        && account.affords(price)
        && host.peers().ownsFormula();
  }

  @Override
  public void run() {
    account.startTurn(Long.MAX_VALUE);
    unitsSeen = counters.units;
    if (readValues() || unfinished) {
      eliminate();
    }
    unfinished = budget.isSpent();
    long ticks = account.endTurn();
    price = (unfinished ? 2 : 1) * ticks;
    counters.reasoningTicks += ticks;
  }

  /** Returns whether a variable of an equation has got a value since the last turn. */
  private boolean readValues() {
    boolean news = false;
    for (Equation equation : equations()) {
      budget.scan(equation.variables.length);
      for (int variable : equation.variables) {
        int value = fixed.get(variable) ? 0 : host.fixedValue(variable);
        if (value != 0) {
          fixed.set(variable);
          trueVariables.set(variable, value > 0);
          news = true;
        }
      }
    }
    return news;
  }

  private void eliminate() {
    List<Equation> open = new ArrayList<>();
    for (Equation equation : equations()) {
      Equation rest = equation.given(fixed, trueVariables);
      budget.tick(equation.variables.length);
      if (rest.variables.length > 0) {
        open.add(rest);
      }
    }
    counters.parityRepeats += open.isEmpty() ? 0 : 1;
    for (LinearPart part : LinearPart.split(open, formula.highestUsedVariable() + 1, budget)) {
      GaussMatrix matrix = new GaussMatrix(part, budget);
      if (!budget.isSpent() && matrix.triangulate()) {
        matrix.findShortRows();
      }
      for (Consequence consequence : matrix.consequences()) {
        tell(consequence.equation());
      }
    }
  }

  private List<Equation> equations() {
    if (equations == null) {
      equations = new XorFinder(PropagatedFormula.of(formula, budget).clauses(), budget).find();
    }
    return equations;
  }

  private void tell(Equation equation) {
    if (equation.variables.length == 2 && !isNew(equation)) {
      return;
    }
    Parity.count(equation, counters);
    for (int[] clause : equation.clauses()) {
      Arrays.setAll(
          clause, at -> sign(clause[at]) == 0 ? variable(clause[at]) : -variable(clause[at]));
      host.learn(clause);
    }
  }

  private boolean isNew(Equation equivalence) {
    if (toldBinaries == null) {
      toldBinaries = new LongHashSet();
    }
    return toldBinaries.add(
        (long) equivalence.variables[0] << Integer.SIZE | equivalence.variables[1]);
  }
}
