package org.tutti.reasoning.parity;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.simplify.base.XorMatcher;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/** Reads the equations off a formula, by grouping its clauses by their variables. */
final class XorFinder {
  private final ClauseSet clauses;
  private final TickBudget budget;
  private final XorMatcher matcher = new XorMatcher();
  private final IntStack group = new IntStack();
  private final List<Equation> equations = new ArrayList<>();
  private final BitSet linear = new BitSet();

  XorFinder(ClauseSet clauses, TickBudget budget) {
    this.clauses = clauses;
    this.budget = budget;
  }

  /** Returns the equations. Equivalences count only if there is a longer one. */
  List<Equation> find() {
    KeySorter sorter = sortByVariables();
    int from = 0;
    while (from < sorter.size() && !budget.isSpent()) {
      int to = from + 1;
      while (to < sorter.size() && sorter.key(to) == sorter.key(from)) {
        to++;
      }
      readGroup(sorter, from, to);
      from = to;
    }
    if (!equations.isEmpty()) {
      findEquivalences();
    }
    return equations;
  }

  /** Returns the clauses that follow from the equations. */
  BitSet linearClauses() {
    return linear;
  }

  private KeySorter sortByVariables() {
    KeySorter sorter = new KeySorter();
    for (int clause = 0; clause < clauses.count(); clause++) {
      int size = clauses.size(clause);
      if (size > 2 && size <= XorMatcher.MAX_SIZE && hasBothSigns(clause)) {
        sorter.add(
            XorMatcher.hashVariables(clauses.literals(), clauses.start(clause), size), clause);
      }
    }
    sorter.sort();
    budget.scan(clauses.length() + 4L * sorter.size());
    return sorter;
  }

  private boolean hasBothSigns(int clause) {
    for (int index = 0; index < clauses.size(clause); index++) {
      if (clauses.useCount(not(clauses.literal(clause, index))) == 0) {
        return false;
      }
    }
    return true;
  }

  /** At least half of an XOR's clauses must be whole. Shorter ones may stand for the others. */
  private void readGroup(KeySorter sorter, int from, int to) {
    int base = sorter.item(from);
    int size = clauses.size(base);
    if (to - from < 1 << (size - 2)) {
      return;
    }
    matcher.start(clauses.literals(), clauses.start(base), size);
    group.clear();
    for (int index = from; index < to; index++) {
      if (show(sorter.item(index)) && clauses.size(sorter.item(index)) == size) {
        group.push(sorter.item(index));
      }
    }
    if (!matcher.forces(true) && !matcher.forces(false)) {
      showShorterClauses(base);
    }
    if (matcher.forces(true)) {
      accept(size, true);
    }
    if (matcher.forces(false)) {
      accept(size, false);
    }
  }

  private void showShorterClauses(int base) {
    // Every clause of two or more of the variables has one that is not the last.
    for (int index = 0; index < clauses.size(base) - 1; index++) {
      int positive = clauses.literal(base, index) & ~1;
      int end = clauses.endOfUses(not(positive));
      budget.scan(end - clauses.firstUse(positive));
      for (int use = clauses.firstUse(positive); use < end; use++) {
        if (clauses.size(clauses.uses()[use]) < clauses.size(base)) {
          show(clauses.uses()[use]);
        }
      }
    }
  }

  private boolean show(int clause) {
    budget.tick(1);
    return matcher.add(clauses.literals(), clauses.start(clause), clauses.size(clause));
  }

  private void accept(int size, boolean odd) {
    int[] variables = new int[size];
    Arrays.setAll(variables, matcher::variableAt);
    equations.add(new Equation(variables, odd));
    for (int index = 0; index < group.size(); index++) {
      if (hasOddSigns(group.get(index)) != odd) {
        linear.set(group.get(index));
      }
    }
  }

  private void findEquivalences() {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) == 2 && sign(clauses.literal(clause, 0)) == 0) {
        int first = clauses.literal(clause, 0);
        int second = clauses.literal(clause, 1);
        int mirror = clauses.findBinary(not(first), not(second));
        budget.tick(1);
        if (mirror != ClauseSet.ABSENT) {
          equations.add(
              new Equation(new int[] {variable(first), variable(second)}, sign(second) == 0));
          linear.set(clause);
          linear.set(mirror);
        }
      }
    }
  }

  private boolean hasOddSigns(int clause) {
    int signs = 0;
    for (int index = 0; index < clauses.size(clause); index++) {
      signs ^= sign(clauses.literal(clause, index));
    }
    return signs == 1;
  }
}
