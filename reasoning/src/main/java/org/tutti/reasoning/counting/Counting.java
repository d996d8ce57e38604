package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.work.Counters;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;
import org.tutti.reasoning.bdd.BddKernel;

/** Recovers bounds on how many literals are true, and looks for a contradiction among them. */
public final class Counting {
  /** Finding groups in two ways, matching in two ways, and elimination share the ticks. */
  private static final int STEPS = 5;

  /** Elimination is hopeless with more rows than this. */
  private static final int MOST_ROWS = 3000;

  /** Ordering takes quadratic time, and more terms than this have no proof of a useful size. */
  private static final int MOST_ORDERED_TERMS = 2500;

  private final WorkingFormula work;
  private final TickBudget budget;
  private final Counters counters;
  private final long ticksPerStep;
  private final ClauseSet clauses;
  private final Groups groups = new Groups();

  public Counting(WorkingFormula work, TickBudget budget, Counters counters, long ticks) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
    ticksPerStep = 2 * ticks / STEPS;
    clauses = work.clauses();
  }

  /** Refutes the formula, or leaves it as it is. */
  public void run(boolean matches, boolean eliminates) {
    budget.startTurn(ticksPerStep);
    new SubsetGroups(clauses, budget, groups).find();
    budget.startTurn(ticksPerStep);
    new EncodedGroups(clauses, budget, groups).find();
    counters.cardinalities = Math.max(counters.cardinalities, groups.all().size());
    boolean decided = matches && (match(/* propagates= */ false) || match(/* propagates= */ true));
    if (!decided && eliminates) {
      eliminate();
    }
  }

  /** Returns whether there is a contradiction, whether or not it could be proved. */
  private boolean match(boolean propagates) {
    budget.startTurn(ticksPerStep);
    List<Inequality> terms = new PigeonSearch(clauses, budget, groups, propagates).search();
    if (terms.isEmpty()) {
      return false;
    }
    counters.cardinalities = Math.max(counters.cardinalities, terms.size());
    if (!Summation.isContradictory(terms)) {
      throw new IllegalStateException("the constraints of a failed matching can be met");
    }
    counters.matchingRefutations += refuteBySum(terms) ? 1 : 0;
    return true;
  }

  private void eliminate() {
    budget.startTurn(ticksPerStep);
    List<Inequality> rows = new ArrayList<>(groups.all());
    if (!addUncoveredClauses(rows, /* binary= */ false)) {
      return;
    }
    int cliques = coverBinaryClauses(rows);
    counters.cardinalities = Math.max(counters.cardinalities, groups.all().size() + cliques);
    if (groups.all().size() + cliques > 0 && addUncoveredClauses(rows, /* binary= */ true)) {
      Derivation derivation = new FourierMotzkin(clauses.literalLimit(), budget).eliminate(rows);
      if (derivation.endsInContradiction()) {
        // Elimination adds large rows to each other. One small row at a time is cheaper to prove.
        List<Inequality> terms = derivation.foundations();
        boolean refuted =
            Summation.isContradictory(terms) ? refuteBySum(terms) : refute(derivation);
        counters.fourierMotzkinRefutations += refuted ? 1 : 0;
      }
    }
  }

  /** Returns false if that makes too many rows. */
  private boolean addUncoveredClauses(List<Inequality> rows, boolean binary) {
    budget.scan(clauses.count());
    for (int clause = 0; clause < clauses.count() && rows.size() <= MOST_ROWS; clause++) {
      if (!groups.covers(clause) && (clauses.size(clause) == 2) == binary) {
        rows.add(Inequality.atLeast(1, clauses.copy(clause), clauses.size(clause)));
        budget.tick(clauses.size(clause));
      }
    }
    return rows.size() <= MOST_ROWS;
  }

  /** Adds at-most-one groups of three or more literals, and returns how many. */
  private int coverBinaryClauses(List<Inequality> rows) {
    int before = rows.size();
    Cliques cliques = new Cliques(clauses, budget, /* propagates= */ false);
    for (int literal = 0; literal < clauses.literalLimit() && !budget.isSpent(); literal++) {
      int seed = literal;
      while (clauses.useCount(not(seed)) > 1 && rows.size() <= MOST_ROWS) {
        IntStack clique = cliques.grow(seed, other -> groups.covers(pair(seed, other)) ? 0 : 1);
        if (clique.size() < 3) {
          break;
        }
        rows.add(Inequality.atMost(1, clique.items(), clique.size()));
        for (int first = 0; first < clique.size(); first++) {
          for (int second = 0; second < first; second++) {
            groups.cover(pair(clique.get(first), clique.get(second)));
          }
        }
      }
    }
    return rows.size() - before;
  }

  /** Returns the clause by which two literals exclude each other. */
  private int pair(int literal, int other) {
    budget.tick(1);
    return clauses.findBinary(not(literal), not(other));
  }

  private boolean refuteBySum(List<Inequality> terms) {
    if (!work.proof().isWritten()) {
      return refute(new Derivation());
    }
    if (terms.size() > MOST_ORDERED_TERMS) {
      counters.proofsAbandoned++;
      return false;
    }
    return refute(Summation.of(terms));
  }

  private boolean refute(Derivation derivation) {
    boolean proved =
        !(work.proof().isWritten() && derivation.leastLines() > work.proof().room())
            && BddKernel.establish(work, budget, List.of(new int[0]), derivation::prove);
    counters.proofsAbandoned += proved || budget.isStopped() ? 0 : 1;
    return proved;
  }
}
