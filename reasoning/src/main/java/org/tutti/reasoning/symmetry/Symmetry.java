package org.tutti.reasoning.symmetry;

import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.work.Counters;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;

/**
 * Symmetry fixing (after Anders, Codel, Heule). If symmetries map one literal of a clause to others
 * of it, the first may be preferred and the others struck out, which often leaves a unit. Each
 * round does that for one clause, and the next looks for symmetries afresh. It removes models.
 */
public final class Symmetry {
  private static final int MOST_ROUNDS = 256;

  /** A round gives up after so many literals that only seemed symmetric. */
  private static final int MOST_DISAPPOINTMENTS = 3;

  /** Fewer symmetric literals than this save too little search to earn more ticks. */
  private static final int REWARDED_ORBIT = 3;

  private static final int FOLLOWS_LAST_UNIT = 1 << 30;
  private static final int BECOMES_UNIT = 1 << 29;

  private final WorkingFormula work;
  private final TickBudget budget;
  private final Counters counters;

  public Symmetry(WorkingFormula work, TickBudget budget, Counters counters) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
  }

  public void run() {
    BitSet rivals = new BitSet();
    for (int count = 0; count < MOST_ROUNDS && work.isOpen() && !budget.isSpent(); count++) {
      Round round = new Round(rivals);
      if (!round.fixAny()) {
        return;
      }
      rivals = round.nextRivals;
      work.settleWithPureLiterals();
    }
  }

  private final class Round {
    private final ClauseSet clauses = work.clauses();
    private final Colouring colouring = new Colouring(clauses, budget);
    private final long[] colours = colouring.initial();

    /** The literals of the clauses that the last round's choice has shortened. */
    private final BitSet rivals;

    private final BitSet nextRivals = new BitSet();
    private final IntStack disappointments = new IntStack();

    Round(BitSet rivals) {
      this.rivals = rivals;
    }

    boolean fixAny() {
      if (budget.isSpent()
          || colouring.tabulate(colours).classes() == colouring.literals().length) {
        return false;
      }
      KeySorter ranking = rankClauses();
      for (int index = ranking.size() - 1; index >= 0 && mayGoOn(); index--) {
        if (fixClause(ranking.item(index))) {
          return true;
        }
      }
      for (int literal : colouring.literals()) {
        if (colours[literal] == colours[not(literal)] && mayGoOn() && fixSign(literal)) {
          return true;
        }
      }
      return false;
    }

    private boolean mayGoOn() {
      return disappointments.size() < MOST_DISAPPOINTMENTS
          && !budget.isSpent()
          && !work.proof().isFull();
    }

    /** Following the last unit fixes a whole clique of a colouring, and not scattered vertices. */
    private KeySorter rankClauses() {
      KeySorter ranking = new KeySorter();
      ColourTable classes = colouring.tabulate(colours);
      boolean[] alone = new boolean[clauses.literalLimit()];
      for (int literal : colouring.literals()) {
        alone[literal] = classes.size(colours[literal]) == 1;
      }
      budget.scan(clauses.length());
      for (int clause = 0; clause < clauses.count(); clause++) {
        int orbit = hasCompany(clause, alone) ? alike(clause, commonest(clause)) : 1;
        boolean unit = orbit == clauses.size(clause) && orbit >= REWARDED_ORBIT;
        if (unit) {
          boolean follows = rivals.get(clauses.literal(clause, 0));
          ranking.add(BECOMES_UNIT + (follows ? FOLLOWS_LAST_UNIT - orbit : orbit), clause);
        } else if (orbit > 1) {
          ranking.add(orbit, clause);
        }
      }
      ranking.sort();
      budget.tick(ranking.size());
      return ranking;
    }

    private boolean hasCompany(int clause, boolean[] alone) {
      int company = 0;
      for (int index = 0; index < clauses.size(clause); index++) {
        company += alone[clauses.literal(clause, index)] ? 0 : 1;
      }
      return company > 1;
    }

    /** Returns a literal of the clause's largest class, of those classes that start early. */
    private int commonest(int clause) {
      int best = clauses.literal(clause, 0);
      int most = 0;
      for (int index = 0; index < Math.min(clauses.size(clause) - most, Long.SIZE); index++) {
        int count = alike(clause, clauses.literal(clause, index));
        if (count > most) {
          most = count;
          best = clauses.literal(clause, index);
        }
      }
      return best;
    }

    private int alike(int clause, int literal) {
      int count = 0;
      for (int index = 0; index < clauses.size(clause); index++) {
        count += colours[clauses.literal(clause, index)] == colours[literal] ? 1 : 0;
      }
      budget.tick(clauses.size(clause) / 4);
      return count;
    }

    private boolean fixClause(int clause) {
      int preferred = commonest(clause);
      if (hasDisappointed(preferred)) {
        return false;
      }
      SymmetryFinder finder = new SymmetryFinder(clauses, colouring, colours, preferred, budget);
      IntStack struck = new IntStack();
      IntStack rest = new IntStack();
      int misses = 0;
      int orbit = alike(clause, preferred);
      long before = budget.spent();
      for (int literal : clauses.copy(clause)) {
        boolean alike = literal != preferred && colours[literal] == colours[preferred];
        if (alike && misses <= struck.size() + 1 && prefer(finder, preferred, literal, struck)) {
          struck.push(literal);
          // Striking out a few literals of a very long clause saves no search.
          long ticksLeft = (budget.spent() - before) / struck.size() * (orbit - 1 - struck.size());
          boolean pays = struck.size() + 1 >= REWARDED_ORBIT && budget.couldEarn(ticksLeft);
          budget.renew(pays ? 2 : 0);
        } else {
          misses += alike ? 1 : 0;
          rest.push(literal);
        }
      }
      if (struck.isEmpty()) {
        disappointments.push(preferred);
        return false;
      }
      shorten(clause, rest, preferred, struck);
      return true;
    }

    private void shorten(int clause, IntStack rest, int preferred, IntStack struck) {
      work.derive(Arrays.copyOf(rest.items(), rest.size()));
      work.remove(clause);
      counters.symmetryUnits += rest.size() == 1 ? 1 : 0;
      for (int index = 0; index < struck.size() && rest.size() > 1; index++) {
        if (clauses.findBinary(not(preferred), not(struck.get(index))) != ClauseSet.ABSENT) {
          work.derive(not(struck.get(index)));
          counters.symmetryUnits++;
        }
      }
      noteRivals(preferred);
    }

    private boolean fixSign(int literal) {
      if (hasDisappointed(literal)) {
        return false;
      }
      SymmetryFinder finder = new SymmetryFinder(clauses, colouring, colours, literal, budget);
      boolean fixed = prefer(finder, literal, not(literal), new IntStack());
      if (fixed) {
        counters.symmetryUnits++;
      } else {
        disappointments.push(literal);
      }
      return fixed;
    }

    private boolean prefer(SymmetryFinder finder, int preferred, int other, IntStack earlier) {
      Permutation symmetry = work.proof().isFull() ? null : finder.mappingTo(other);
      if (symmetry == null || !work.open()) {
        return false;
      }
      if (work.proof().isWritten()) {
        SwapProof.write(work.proof(), clauses, symmetry, preferred, earlier);
      }
      work.addProved(SwapProof.preference(preferred, other));
      counters.symmetries++;
      return true;
    }

    private boolean hasDisappointed(int literal) {
      budget.tick(1);
      for (int index = 0; index < disappointments.size(); index++) {
        if (colours[disappointments.get(index)] == colours[literal]) {
          return true;
        }
      }
      return false;
    }

    private void noteRivals(int chosen) {
      for (int use = clauses.firstUse(not(chosen)); use < clauses.endOfUses(not(chosen)); use++) {
        int binary = clauses.uses()[use];
        if (clauses.size(binary) == 2) {
          noteClausesOf(not(clauses.literal(binary, 0) ^ clauses.literal(binary, 1) ^ not(chosen)));
        }
      }
    }

    private void noteClausesOf(int excluded) {
      for (int use = clauses.firstUse(excluded); use < clauses.endOfUses(excluded); use++) {
        int clause = clauses.uses()[use];
        budget.scan(clauses.size(clause));
        for (int index = 0; index < clauses.size(clause); index++) {
          nextRivals.set(clauses.literal(clause, index));
        }
      }
    }
  }
}
