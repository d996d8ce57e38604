package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.SmallFormula;
import org.tutti.core.state.Literals;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * The variables whose values follow from some inputs, whatever values those have.
 *
 * <p>A clause is <i>ready</i> for the last of its variables to become known. A literal is
 * <i>computed</i> if it may be made true exactly when one of its ready clauses needs it. That loses
 * no solution in two cases: the variable's ready clauses always force it one way or the other, or
 * no other clause has the literal.
 */
final class DefinedVariables {
  static final int END = -1;

  private final ClauseSet clauses;
  private final TickBudget budget;
  private final SmallFormula rests = new SmallFormula();
  private final IntStack order = new IntStack();
  private final IntStack queue = new IntStack();

  // By clause.
  private final int[] knownCounts;
  private final int[] nextReady;

  // By literal.
  private final int[] firstReady;
  private final int[] readyCounts;
  private final boolean[] computed;

  // By variable.
  private final boolean[] known;
  private final boolean[] queued;

  private int unknownCount;

  DefinedVariables(ClauseSet clauses, TickBudget budget) {
    this.clauses = clauses;
    this.budget = budget;
    knownCounts = new int[clauses.count()];
    nextReady = new int[clauses.count()];
    firstReady = new int[clauses.literalLimit()];
    readyCounts = new int[clauses.literalLimit()];
    computed = new boolean[clauses.literalLimit()];
    known = new boolean[clauses.variableLimit()];
    queued = new boolean[clauses.variableLimit()];
  }

  /** Starts over without inputs. */
  void reset() {
    budget.scan((long) clauses.count() + clauses.literalLimit());
    Arrays.fill(knownCounts, 0);
    Arrays.fill(firstReady, END);
    Arrays.fill(readyCounts, 0);
    Arrays.fill(computed, false);
    order.clear();
    queue.clear();
    unknownCount = 0;
    for (int variable = 0; variable < known.length; variable++) {
      known[variable] = !clauses.isUsed(variable);
      unknownCount += known[variable] ? 0 : 1;
      if (!known[variable] && (isAllReady(positive(variable)) || isAllReady(negative(variable)))) {
        enqueue(variable);
      }
    }
    spread();
  }

  /** Makes an unknown variable an input. Once the budget is spent, less may follow than could. */
  void addInput(int variable) {
    settle(variable);
    spread();
  }

  /** Returns whether a variable is an input, is computed, or is in no clause. */
  boolean isKnown(int variable) {
    return known[variable];
  }

  boolean isComplete() {
    return unknownCount == 0;
  }

  /** Returns the inputs and the computed variables, each after those that it depends on. */
  IntStack order() {
    return order;
  }

  /** Returns a variable's computed literal, or {@link Literals#NONE} for an input. */
  int computedLiteral(int variable) {
    if (computed[positive(variable)]) {
      return positive(variable);
    }
    return computed[negative(variable)] ? negative(variable) : Literals.NONE;
  }

  /** Starts the list of a literal's ready clauses, which ends with {@link #END}. */
  int firstReady(int literal) {
    return firstReady[literal];
  }

  int nextReady(int clause) {
    return nextReady[clause];
  }

  /** Adds a literal's ready clauses without it to a formula, and returns whether all have fit. */
  boolean addRests(int literal, SmallFormula formula) {
    int room = SmallFormula.MOST_CLAUSES / 2;
    boolean whole = readyCounts[literal] <= room;
    for (int clause = firstReady[literal]; clause != END && room-- > 0; ) {
      budget.scan(clauses.size(clause));
      whole &= formula.add(clauses.literals(), clauses.start(clause), clauses.end(clause), literal);
      clause = nextReady[clause];
    }
    return whole;
  }

  private void spread() {
    for (int head = 0; head < queue.size(); head++) {
      int variable = queue.get(head);
      queued[variable] = false;
      int literal = budget.isSpent() ? Literals.NONE : computableLiteral(variable);
      if (literal != Literals.NONE) {
        computed[literal] = true;
        settle(variable);
      }
    }
    queue.clear();
  }

  /** Where either literal will do, that with the fewer clauses makes the smaller gate. */
  private int computableLiteral(int variable) {
    int rarer = positive(variable);
    rarer = readyCounts[rarer] <= readyCounts[not(rarer)] ? rarer : not(rarer);
    boolean several = readyCounts[rarer] + readyCounts[not(rarer)] > 1;
    if (isAllReady(rarer) || (several && isAlwaysForced(rarer))) {
      return rarer;
    }
    return isAllReady(not(rarer)) ? not(rarer) : Literals.NONE;
  }

  private boolean isAllReady(int literal) {
    return readyCounts[literal] == clauses.useCount(literal);
  }

  private boolean isAlwaysForced(int literal) {
    rests.clear(known.length);
    addRests(literal, rests);
    addRests(not(literal), rests);
    boolean forced = rests.isContradictory();
    budget.scan(rests.visits());
    return forced;
  }

  private void settle(int variable) {
    assert !known[variable];
    known[variable] = true;
    unknownCount--;
    order.push(variable);
    int[] uses = clauses.uses();
    int from = clauses.firstUse(positive(variable));
    int to = clauses.endOfUses(negative(variable));
    budget.tick(1 + to - from);
    for (int position = from; position < to; position++) {
      int clause = uses[position];
      if (++knownCounts[clause] == clauses.size(clause) - 1) {
        makeReady(clause);
      }
    }
  }

  private void makeReady(int clause) {
    int[] literals = clauses.literals();
    int position = clauses.start(clause);
    while (known[variable(literals[position])]) {
      position++;
    }
    int literal = literals[position];
    nextReady[clause] = firstReady[literal];
    firstReady[literal] = clause;
    readyCounts[literal]++;
    enqueue(variable(literal));
  }

  private void enqueue(int variable) {
    if (!queued[variable]) {
      queued[variable] = true;
      queue.push(variable);
    }
  }
}
