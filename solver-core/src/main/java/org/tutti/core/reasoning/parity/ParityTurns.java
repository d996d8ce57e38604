package org.tutti.core.reasoning.parity;

import static org.tutti.core.options.SolverOptions.REASONING;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.ForwardingExchange;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.reasoning.base.PropagatedFormula;
import org.tutti.core.reasoning.base.TickBudget;
import org.tutti.core.reasoning.parity.GaussMatrix.Consequence;
import org.tutti.core.work.Counters;

/**
 * Repeats Gaussian elimination as a search finds units, and hands it the results like imports. Only
 * the first member does. It writes no proof: the search may have deleted the equations' clauses.
 */
public final class ParityTurns extends ForwardingExchange {
  private final Formula formula;
  private final TickBudget budget;
  private final double share;
  private final int mostWords;
  private final BitSet fixed = new BitSet();
  private final BitSet trueVariables = new BitSet();
  private final BitSet inEquations = new BitSet();
  private Counters counters = new Counters();
  private @Nullable List<Equation> equations;
  private @Nullable LongHashSet toldBinaries;
  private boolean hasNews;
  private long searchTicks;

  /** What the next turn is expected to cost. It waits until it can afford that. */
  private long price;

  public ParityTurns(Formula formula, Options options, Links links) {
    super(links.exchange());
    this.formula = formula;
    budget = new TickBudget(links.stop());
    share = options.real(REASONING.parityEffort);
    mostWords = options.integer(REASONING.size);
    price = 2L * formula.length();
  }

  /** Counts into the search's counters, but leaves its clock alone. */
  public void countInto(Counters searchCounters) {
    counters = searchCounters;
  }

  @Override
  public boolean advance(long ticks) {
    searchTicks = ticks;
    return super.advance(ticks + budget.spent());
  }

  @Override
  public void poll(Receiver search) {
    super.poll(search);
    long credit = (long) (share * (double) searchTicks) - budget.spent();
    if (hasNews && credit >= price && place() == 0 && formula.length() <= mostWords) {
      long before = budget.spent();
      budget.startTurn(credit);
      hasNews = false;
      eliminate(search);
      hasNews |= budget.isSpent();
      price = (budget.isSpent() ? 2 : 1) * (budget.spent() - before);
      counters.reasoningTicks = budget.spent();
    }
  }

  @Override
  protected void overhear(int[] literals, int from, int size) {
    if (size == 1 && !fixed.get(Math.abs(literals[from]))) {
      int variable = Math.abs(literals[from]);
      fixed.set(variable);
      trueVariables.set(variable, literals[from] > 0);
      hasNews |= equations == null || inEquations.get(variable);
    }
  }

  private void eliminate(Receiver search) {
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
        tell(consequence.equation(), search);
      }
    }
  }

  private List<Equation> equations() {
    if (equations == null) {
      PropagatedFormula propagated = PropagatedFormula.of(formula, budget);
      equations = new XorFinder(propagated.clauses(), budget).find();
      for (Equation equation : equations) {
        for (int variable : equation.variables) {
          inEquations.set(variable);
        }
      }
    }
    return equations;
  }

  private void tell(Equation equation, Receiver search) {
    int size = equation.variables.length;
    if (size == 2 && !isNew(equation)) {
      return;
    }
    Parity.count(equation, counters);
    for (int[] clause : equation.clauses()) {
      Arrays.setAll(
          clause, at -> sign(clause[at]) == 0 ? variable(clause[at]) : -variable(clause[at]));
      search.receive(clause, 0, size, 1);
      if (size > 0) {
        offer(clause, size, 1);
      }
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
