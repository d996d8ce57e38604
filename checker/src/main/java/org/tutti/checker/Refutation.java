package org.tutti.checker;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;

/** The part of a formula and of its verified DRAT proof that the empty clause rests on. */
public final class Refutation {
  /** Takes the lemmas of the trimmed proof. */
  @FunctionalInterface
  public interface LemmaVisitor {
    /**
     * Takes a lemma's DIMACS literals, and the step that added its first copy. Steps count
     * additions and deletions alike, from 1.
     */
    void visit(int step, int[] literals);
  }

  private final Formula formula;
  private final ClauseStore store;
  private final DenseVariables variables;
  private final @Nullable LratTrace trace;

  Refutation(Formula formula, CheckerParts parts, @Nullable LratTrace trace) {
    this.formula = formula;
    store = parts.store();
    variables = parts.variables();
    this.trace = trace;
  }

  /** Returns the numbers, from 1, of the needed input clauses. Of equal ones the first counts. */
  public BitSet coreClauses() {
    BitSet numbers = new BitSet();
    for (int clause = store.first(); !store.isLemma(clause); clause = store.next(clause)) {
      if (store.state(clause) == ClauseStore.CORE) {
        numbers.set(store.origin(clause));
      }
    }
    return numbers;
  }

  /** Returns the needed input clauses as they were given: unsatisfiable, but seldom minimal. */
  public Formula core() {
    BitSet numbers = coreClauses();
    Formula.Builder core = new Formula.Builder();
    core.declareVariables(formula.variables());
    int number = 1;
    for (int position = 0; position < formula.length(); position++) {
      if (numbers.get(number)) {
        core.add(formula.at(position));
      }
      number += formula.at(position) == 0 ? 1 : 0;
    }
    return core.build();
  }

  /** Visits the needed lemmas in the proof's order, without the empty clause. */
  public void forEachUsedLemma(LemmaVisitor visitor) {
    for (int clause = store.first(); clause < store.end(); clause = store.next(clause)) {
      if (store.isLemma(clause) && store.state(clause) == ClauseStore.CORE) {
        visitor.visit(store.origin(clause), store.toDimacs(clause, variables));
      }
    }
  }

  /** Writes the trimmed proof of the whole formula in text. It needs {@code keepHints}. */
  public void writeLrat(OutputStream output) throws IOException {
    if (trace == null) {
      throw new IllegalStateException("the proof was checked without keeping hints");
    }
    trace.write(output);
  }
}
