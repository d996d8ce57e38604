package org.tutti.checker;

import static org.tutti.checker.ClauseStore.NONE;
import static org.tutti.checker.DenseVariables.negate;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a lemma may be added. It is RUP if assuming it false propagates to a conflict,
 * and RAT if each of its resolvents on the first literal is RUP.
 */
final class Redundancy {
  private final ClauseStore store;
  private final DenseVariables variables;
  private final Assignment assignment;
  private final CoreFirstPropagator propagator;
  private final RatCandidates candidates;
  private final @Nullable CoreTracer tracer;

  /** Resolves against the given candidates, and shows the tracer what each conflict rests on. */
  Redundancy(CheckerParts parts, RatCandidates candidates, @Nullable CoreTracer tracer) {
    store = parts.store();
    variables = parts.variables();
    assignment = parts.assignment();
    propagator = parts.propagator();
    this.candidates = candidates;
    this.tracer = tracer;
  }

  /** Checks a lemma that does not propagate itself, and returns whether it needed RAT. */
  boolean check(int lemma) throws Rejection {
    int fixed = assignment.size();
    boolean rat = !refute(lemma, NONE);
    if (rat) {
      checkResolvents(lemma);
    }
    propagator.backtrack(fixed);
    return rat;
  }

  private void checkResolvents(int lemma) throws Rejection {
    if (store.size(lemma) == 0) {
      throw rejection(lemma, "does not follow by unit propagation");
    }
    int pivot = store.pivot(lemma);
    if (assignment.isFixed(pivot)) {
      // The resolvent with the unit that falsifies the pivot is the lemma again, which is not RUP.
      throw rejection(lemma, "is neither RUP nor RAT: its first literal is already false");
    }
    int assumed = assignment.size();
    IntArrayList clauses = candidates.before(lemma, negate(pivot));
    for (int index = 0; index < clauses.size(); index++) {
      int candidate = clauses.get(index);
      if (!store.contains(candidate, pivot) && !refute(lemma, candidate)) {
        throw rejection(
            lemma, "is neither RUP nor RAT: its resolvent with " + describe(candidate) + " fails");
      }
      propagator.backtrack(assumed);
    }
  }

  /** Assumes the lemma false or, if that has been done, the rest of a candidate. */
  private boolean refute(int lemma, int candidate) {
    int satisfied =
        candidate == NONE
            ? assumeFalse(lemma, 0)
            : assumeFalse(candidate, negate(store.pivot(lemma)));
    int conflict = satisfied == 0 ? propagator.propagate() : NONE;
    if (tracer != null && satisfied != 0) {
      tracer.traceSatisfied(satisfied, lemma, candidate);
    } else if (tracer != null && conflict != NONE) {
      tracer.traceConflict(conflict, lemma, candidate);
    }
    return satisfied != 0 || conflict != NONE;
  }

  /** Returns the literal that became true first, so does not depend on another true one, or 0. */
  private int assumeFalse(int clause, int exceptLiteral) {
    int satisfied = 0;
    for (int index = 0; index < store.size(clause); index++) {
      int literal = store.literal(clause, index);
      if (literal == exceptLiteral || assignment.isFalse(literal)) {
        continue;
      }
      if (!assignment.isTrue(literal)) {
        assignment.assign(negate(literal), NONE);
      } else if (satisfied == 0 || assignment.position(literal) < assignment.position(satisfied)) {
        satisfied = literal;
      }
    }
    return satisfied;
  }

  private Rejection rejection(int lemma, String fault) {
    String name = store.size(lemma) == 0 ? "the empty clause" : "the lemma " + describe(lemma);
    return new Rejection("step " + store.origin(lemma) + ": " + name + " " + fault);
  }

  private String describe(int clause) {
    return ClauseBuffer.describe(store.toDimacs(clause, variables));
  }
}
