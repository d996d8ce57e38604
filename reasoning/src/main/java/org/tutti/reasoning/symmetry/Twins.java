package org.tutti.reasoning.symmetry;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import java.util.Arrays;
import org.tutti.core.collections.Hashing;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.work.Counters;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;

/**
 * Finds two literals that are always in the same clauses and matter only through their conjunction.
 * One of them may then be true, and the other stands for both. That uncovers equations whose
 * variables were replaced by products. It removes models.
 */
public final class Twins {
  private final WorkingFormula work;
  private final TickBudget budget;
  private final Counters counters;
  private final ClauseSet clauses;
  private final IntStack mirror = new IntStack();

  public Twins(WorkingFormula work, TickBudget budget, Counters counters) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
    clauses = work.clauses();
  }

  public void run() {
    KeySorter sorter = sortByClauses();
    for (int index = 1; index < sorter.size() && !budget.isSpent(); index++) {
      if (sorter.key(index) == sorter.key(index - 1)
          && merge(sorter.item(index - 1), sorter.item(index))) {
        index++;
      }
    }
    work.settle();
  }

  private KeySorter sortByClauses() {
    KeySorter sorter = new KeySorter();
    for (int variable = 0; variable < clauses.variableLimit(); variable++) {
      if (clauses.useCount(positive(variable)) > 0 && clauses.useCount(negative(variable)) > 0) {
        long hash = 0;
        int end = clauses.endOfUses(negative(variable));
        for (int use = clauses.firstUse(positive(variable)); use < end; use++) {
          hash += Hashing.mix(clauses.uses()[use]);
        }
        sorter.add((int) hash, variable);
      }
    }
    sorter.sort();
    budget.scan(clauses.length() + 4L * sorter.size());
    return sorter;
  }

  /** Where y is false, x may be made false. Where both are, y may be made true. Both are RAT. */
  private boolean merge(int first, int second) {
    for (int x = positive(first); x <= negative(first); x++) {
      for (int y = positive(second); y <= negative(second); y++) {
        if (mayFlip(not(x), y) && mayFlip(y, x) && work.open()) {
          work.derive(not(x), y);
          work.derive(y);
          counters.twins++;
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether making a literal true breaks no clause while its partner is false. */
  private boolean mayFlip(int literal, int partner) {
    for (int use = clauses.firstUse(not(literal)); use < clauses.endOfUses(not(literal)); use++) {
      int clause = clauses.uses()[use];
      budget.tick(2 + clauses.size(clause) / 2);
      if (!clauses.contains(clause, not(partner))) {
        int[] literals = clauses.copy(clause);
        literals[Arrays.binarySearch(literals, not(literal))] = literal;
        mirror.clear();
        mirror.pushAll(literals, 0, literals.length);
        if (clauses.find(mirror) == ClauseSet.ABSENT) {
          return false;
        }
      }
    }
    return true;
  }
}
