package org.tutti.reasoning.base;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.state.Literals;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/**
 * The formula that the techniques read and change, with its proof. Until one of them has found
 * something, nothing is written and the input stays as it is.
 */
public final class WorkingFormula {
  /** Each pass costs a copy of the formula, and the first few do nearly all the good. */
  private static final int PURE_LITERAL_PASSES = 3;

  private final Formula input;
  private final TickBudget budget;
  private final ProofLines proof;
  private PropagatedFormula propagated;
  private boolean opened;
  private int changes;

  /** Loads the input. The proof may take this many lines before the techniques give up. */
  public WorkingFormula(Formula input, @Nullable ProofLog log, long mostLines, TickBudget budget) {
    this.input = input;
    this.budget = budget;
    long limit = log == null ? Long.MAX_VALUE : mostLines;
    proof = new ProofLines(log, input.highestUsedVariable() + 1, limit);
    propagated = PropagatedFormula.of(input, budget);
  }

  /** Returns the open clauses as of the last {@link #settle}. */
  public ClauseSet clauses() {
    return propagated.clauses();
  }

  /** Returns whether anything is left to reason about. */
  public boolean isOpen() {
    return !propagated.isRefuted() && clauses().count() > 0 && !budget.isStopped();
  }

  public boolean isRefuted() {
    return propagated.isRefuted();
  }

  /** Returns the literals that hold beside the {@link #clauses}. */
  public IntStack fixed() {
    return propagated.units();
  }

  /** Returns a number that rises with every clause that a technique adds. */
  public int changes() {
    return changes;
  }

  /** Returns the proof, to ask about it. Write only after {@link #open}. */
  public ProofLines proof() {
    return proof;
  }

  /** Makes the proof hold exactly the {@link #clauses}, and returns false after a stop. */
  public boolean open() {
    if (!opened && proof.isWritten()) {
      propagated = new PropagatedFormula(input, proof, budget);
    }
    opened = true;
    return !budget.isStopped();
  }

  /** Adds a clause that is RUP, or RAT on its first literal. */
  public void derive(int... clause) {
    proof.add(clause);
    addProved(clause);
  }

  /** Adds a clause of which the caller has put one copy into the proof. */
  public void addProved(int... clause) {
    assert opened;
    propagated.add(clause.clone());
    changes++;
  }

  /** Removes a clause that will follow from the others once they are settled. */
  public void remove(int clause) {
    assert opened;
    proof.delete(clauses().copy(clause));
    propagated.drop(clause);
  }

  /** Works the changes in, and propagates. It renumbers the clauses. */
  public void settle() {
    propagated.settle();
  }

  /** Settles, and makes pure literals true. That removes models. */
  public void settleWithPureLiterals() {
    propagated.settle();
    boolean found = true;
    for (int pass = 0; pass < PURE_LITERAL_PASSES && found && isOpen(); pass++) {
      found = propagated.fixPureLiterals();
    }
  }

  /** Returns the model that the units make if no clause is left, and else null. */
  public @Nullable Valuation modelOfUnits() {
    if (isRefuted() || clauses().count() > 0 || budget.isStopped()) {
      return null;
    }
    BitSet values = new BitSet();
    for (int index = 0; index < fixed().size(); index++) {
      values.set(Literals.variable(fixed().get(index)), Literals.sign(fixed().get(index)) == 0);
    }
    return new Valuation(input.variables(), values);
  }

  /** Returns the formula as it is now: one empty clause if refuted, the input after a stop. */
  public Formula result() {
    boolean usable = opened && (propagated.isRefuted() || !budget.isStopped());
    return usable ? propagated.toFormula() : input;
  }
}
