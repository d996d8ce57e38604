package org.tutti.reasoning.base;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.Formula;

/**
 * A formula as units and the clauses that they leave open. Its models are models of the input.
 *
 * <p>After {@link #settle}, the proof holds exactly these units and one copy of each clause. RAT
 * steps on the formula's own variables rely on that.
 */
public final class PropagatedFormula {
  private final Formula input;
  private final ProofLines proof;
  private final TickBudget budget;
  private final boolean[] isTrue;
  private final IntStack units = new IntStack();
  private final List<int[]> arrivals = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private final IntStack whole = new IntStack();
  private final IntStack open = new IntStack();
  private ClauseSet clauses;
  private int propagated;
  private boolean refuted;

  /** Loads a formula and propagates its units. A stop leaves it half done. */
  PropagatedFormula(Formula input, ProofLines proof, TickBudget budget) {
    this.input = input;
    this.proof = proof;
    this.budget = budget;
    int variableLimit = input.highestUsedVariable() + 1;
    isTrue = new boolean[2 * variableLimit];
    clauses = new ClauseSet(variableLimit, input.clauses(), input.length() - input.clauses());
    for (int position = 0; position < input.length() && !refuted && !budget.isStopped(); ) {
      position = load(position);
    }
    index();
    settle();
  }

  /** Loads a formula for work that needs no proof. */
  public static PropagatedFormula of(Formula input, TickBudget budget) {
    return new PropagatedFormula(
        input, new ProofLines(null, input.highestUsedVariable() + 1, 0), budget);
  }

  /** Returns the open clauses as of the last {@link #settle}. */
  public ClauseSet clauses() {
    return clauses;
  }

  public IntStack units() {
    return units;
  }

  public boolean isRefuted() {
    return refuted;
  }

  /** Takes a clause that is in the proof already. */
  void add(int[] clause) {
    arrivals.add(clause);
    refuted |= clause.length == 0;
  }

  /** Forgets a clause that has left the proof already. */
  void drop(int clause) {
    dropped.set(clause);
  }

  /** Works in what was added and dropped, and propagates. */
  void settle() {
    while (!refuted && (propagated < units.size() || !arrivals.isEmpty() || !dropped.isEmpty())) {
      arrivals.removeIf(this::takeIfUnit);
      propagate();
      rebuild();
    }
  }

  /** Makes each literal true whose negation is in no clause, and returns whether there was one. */
  boolean fixPureLiterals() {
    int before = units.size();
    budget.scan(clauses.literalLimit());
    for (int literal = 0; literal < clauses.literalLimit(); literal++) {
      if (clauses.useCount(literal) > 0 && clauses.useCount(not(literal)) == 0) {
        assign(literal);
      }
    }
    settle();
    return units.size() > before;
  }

  Formula toFormula() {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(input.variables());
    if (refuted) {
      builder.add(0);
      return builder.build();
    }
    keepHighestVariable();
    for (int index = 0; index < units.size(); index++) {
      builder.addClause(toDimacs(units.get(index)));
    }
    for (int clause = 0; clause < clauses.count(); clause++) {
      for (int index = 0; index < clauses.size(clause); index++) {
        builder.add(toDimacs(clauses.literal(clause, index)));
      }
      builder.add(0);
    }
    budget.scan(clauses.length());
    return builder.build();
  }

  /** Whoever goes on numbers fresh variables from the highest one, which must not move. */
  private void keepHighestVariable() {
    int highest = input.highestUsedVariable();
    if (!clauses.isUsed(highest) && !isTrue[positive(highest)] && !isTrue[negative(highest)]) {
      assign(negative(highest));
    }
  }

  private int load(int start) {
    whole.clear();
    int position = start;
    for (; input.at(position) != 0; position++) {
      int literal = input.at(position);
      whole.push(literal > 0 ? positive(literal) : negative(-literal));
    }
    Arrays.sort(whole.items(), 0, whole.size());
    int distinct = 0;
    for (int index = 0; index < whole.size(); index++) {
      if (index == 0 || whole.get(index) != whole.get(index - 1)) {
        whole.set(distinct++, whole.get(index));
      }
    }
    whole.truncate(distinct);
    store();
    return position + 1;
  }

  private boolean takeIfUnit(int[] clause) {
    if (clause.length == 1) {
      storeCopy(clause, 0, 1);
    }
    return clause.length == 1;
  }

  private void propagate() {
    Lookahead lookahead = new Lookahead(clauses, budget);
    boolean consistent = true;
    for (int index = propagated; index < units.size() && consistent; index++) {
      consistent = lookahead.assume(units.get(index));
    }
    if (!consistent) {
      refute();
    }
    for (int index = 0; index < lookahead.trail().size() && !refuted; index++) {
      if (!isTrue[lookahead.trail().get(index)]) {
        assign(lookahead.trail().get(index));
      }
    }
    propagated = units.size();
  }

  private void rebuild() {
    ClauseSet old = clauses;
    int length = old.length();
    for (int[] arrival : arrivals) {
      length += arrival.length;
    }
    clauses = new ClauseSet(old.variableLimit(), old.count() + arrivals.size(), length);
    for (int clause = 0; clause < old.count(); clause++) {
      if (!dropped.get(clause)) {
        storeCopy(old.literals(), old.start(clause), old.size(clause));
      }
    }
    for (int[] arrival : arrivals) {
      Arrays.sort(arrival);
      storeCopy(arrival, 0, arrival.length);
    }
    arrivals.clear();
    dropped.clear();
    index();
  }

  private void storeCopy(int[] literals, int from, int size) {
    if (!refuted) {
      whole.clear();
      whole.pushAll(literals, from, size);
      store();
    }
  }

  /** Stores what is open of the sorted clause at hand, and makes the proof follow. */
  private void store() {
    boolean kept = !collectOpenLiterals() && keepOpenLiterals();
    if (!kept && !refuted && whole.size() > 1) {
      proof.delete(whole);
    }
  }

  /** Returns whether the clause at hand is satisfied. */
  private boolean collectOpenLiterals() {
    open.clear();
    for (int index = 0; index < whole.size(); index++) {
      int literal = whole.get(index);
      if (isTrue[literal] || (index > 0 && whole.get(index - 1) == not(literal))) {
        return true;
      }
      if (!isTrue[not(literal)]) {
        open.push(literal);
      }
    }
    return false;
  }

  /** Returns whether the whole clause must stay in the proof. */
  private boolean keepOpenLiterals() {
    if (open.isEmpty()) {
      refute();
    } else if (open.size() == 1) {
      assign(open.get(0));
    } else if (clauses.add(open)) {
      if (open.size() == whole.size()) {
        return true;
      }
      proof.add(open);
    }
    return false;
  }

  private void index() {
    clauses.index();
    budget.tick(clauses.count());
    budget.scan(2L * clauses.length() + clauses.literalLimit());
  }

  private void assign(int literal) {
    proof.add(literal);
    isTrue[literal] = true;
    units.push(literal);
  }

  private void refute() {
    if (!refuted) {
      proof.add();
    }
    refuted = true;
  }

  private static int toDimacs(int literal) {
    return sign(literal) == 0 ? variable(literal) : -variable(literal);
  }
}
