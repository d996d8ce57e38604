package org.tutti.portfolio.simplification;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.engine.Simplified;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Reconstruction;
import org.tutti.core.formula.Valuation;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.member.Answer;

/**
 * Serves a growing input. When a later clause or assumption names a removed variable, the clauses
 * that left with it come back (Fazekas, Biere, Scholl 2019). To the members they are new clauses.
 *
 * <p>The variables that were known at the time keep their numbers. The fresh ones follow them, and
 * then come the input's later variables.
 */
final class ReversibleSimplification implements Simplification {
  private final int knownVariables;
  private final int freshVariables;
  private final Counters counters;
  private final Formula.Builder clauses = new Formula.Builder();

  /** The removed clauses in the order of their removal, each led by its removed variable. */
  private final IntStack steps = new IntStack();

  private final BitSet removed = new BitSet();
  private boolean mustRestore;
  private int translatedLength;
  private int inputVariables;

  ReversibleSimplification(Formula input, Simplified simplified, Counters counters) {
    this.counters = counters;
    knownVariables = input.variables();
    translatedLength = input.length();
    Formula remaining = simplified.formula();
    freshVariables = remaining.variables() - knownVariables;
    clauses.reserve(remaining.length());
    for (int position = 0; position < remaining.length(); position++) {
      clauses.add(remaining.at(position));
    }
    Formula removedClauses = simplified.reconstruction().steps();
    for (int position = 0; position < removedClauses.length(); position++) {
      steps.push(removedClauses.at(position));
      if (position == 0 || removedClauses.at(position - 1) == 0) {
        removed.set(Math.abs(removedClauses.at(position)));
      }
    }
  }

  @Override
  public Query translate(Query query) {
    Formula input = query.formula();
    inputVariables = input.variables();
    clauses.declareVariables(inputVariables + freshVariables);
    clauses.reserve(input.length() - translatedLength);
    for (; translatedLength < input.length(); translatedLength++) {
      int literal = inward(input.at(translatedLength));
      clauses.add(literal);
      revive(literal);
    }
    int[] assumptions = inward(query.assumptions());
    for (int assumption : assumptions) {
      revive(assumption);
    }
    if (mustRestore) {
      restore();
    }
    return new Query(clauses.build(), assumptions, inward(query.hints()))
        .projectedOn(inward(query.projection()));
  }

  @Override
  public Answer translateBack(Answer answer) {
    if (answer.status() == Satisfiability.SATISFIABLE) {
      int[] branches = answer.branches();
      return Answer.satisfiable(
          extend(answer.model()), branches == null ? null : outward(branches));
    }
    return Answer.unsatisfiable(outward(answer.core()));
  }

  private int[] outward(int[] literals) {
    for (int index = 0; index < literals.length; index++) {
      literals[index] -= shift(literals[index]);
    }
    return literals;
  }

  private Valuation extend(Valuation model) {
    BitSet values = model.trueVariables();
    Reconstruction.satisfy(steps.items(), steps.size(), values);
    for (int later = knownVariables + 1; freshVariables > 0 && later <= inputVariables; later++) {
      values.set(later, values.get(later + freshVariables));
    }
    return new Valuation(inputVariables, values);
  }

  private void revive(int literal) {
    if (removed.get(Math.abs(literal))) {
      removed.clear(Math.abs(literal));
      mustRestore = true;
    }
  }

  /** A step's other variables were removed later, if at all, so one pass meets their steps too. */
  private void restore() {
    int[] words = steps.items();
    clauses.reserve(steps.size());
    int kept = 0;
    for (int position = 0; position < steps.size(); ) {
      boolean stays = removed.get(Math.abs(words[position]));
      counters.restoredClauses += stays ? 0 : 1;
      int literal;
      do {
        literal = words[position++];
        if (stays) {
          words[kept++] = literal;
        } else {
          clauses.add(literal);
          revive(literal);
        }
      } while (literal != 0);
    }
    steps.truncate(kept);
    mustRestore = false;
  }

  private int[] inward(int[] literals) {
    int[] translated = new int[literals.length];
    for (int index = 0; index < literals.length; index++) {
      translated[index] = inward(literals[index]);
    }
    return translated;
  }

  private int inward(int literal) {
    return literal + shift(literal);
  }

  private int shift(int literal) {
    return Math.abs(literal) > knownVariables ? Integer.signum(literal) * freshVariables : 0;
  }
}
