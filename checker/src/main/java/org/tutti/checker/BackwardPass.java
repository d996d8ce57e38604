package org.tutti.checker;

import static org.tutti.checker.ClauseStore.ACTIVE;
import static org.tutti.checker.ClauseStore.CORE;
import static org.tutti.checker.ClauseStore.NONE;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a DRAT proof from its conflict, and checks the lemmas that turn out to be needed.
 *
 * <p>A RAT lemma is resolved with the core only. That is sound, since no later step uses any other
 * clause: they could all have been deleted first.
 */
final class BackwardPass {
  private static final int CHECKS_PER_REPORT = 1 << 6;

  private final ClauseStore store;
  private final Assignment assignment;
  private final CoreFirstPropagator propagator;
  private final @Nullable LratTrace trace;
  private final CoreTracer tracer;
  private final Redundancy redundancy;
  private final Findings findings;

  BackwardPass(CheckerParts parts, @Nullable LratTrace trace, Findings findings) {
    store = parts.store();
    assignment = parts.assignment();
    propagator = parts.propagator();
    this.trace = trace;
    this.findings = findings;
    RatCandidates coreCandidates = new RatCandidates(store, CORE);
    tracer = new CoreTracer(parts, coreCandidates, trace);
    redundancy = new Redundancy(parts, coreCandidates, tracer);
  }

  void run(int conflict, IntArrayList history, CheckProgress progress) throws Rejection {
    rewatch();
    tracer.traceConflict(conflict, NONE, NONE);
    finishLemma(NONE);
    for (int index = history.size() - 1; index >= 0; index--) {
      int clause = history.get(index);
      if (clause < 0) {
        propagator.activate(-clause);
      } else if (undoLemma(clause) && findings.checkedLemmas % CHECKS_PER_REPORT == 0) {
        progress.stepsUndone(history.size() - index, history.size());
      }
    }
    undoFixedLiterals(0);
  }

  /** Deleted clauses left watches behind, which would count twice once those clauses are back. */
  private void rewatch() {
    propagator.clearWatches();
    for (int clause = store.first(); clause < store.end(); clause = store.next(clause)) {
      if (store.state(clause) == ACTIVE) {
        propagator.activate(clause);
      }
    }
  }

  /** Returns whether the lemma was needed. */
  private boolean undoLemma(int lemma) throws Rejection {
    int implied = propagator.impliedLiteral(lemma);
    if (implied != 0) {
      undoFixedLiterals(assignment.position(implied));
    }
    propagator.retireFrom(lemma);
    if (store.state(lemma) != CORE) {
      return false;
    }
    findings.checkedLemmas++;
    findings.ratLemmas += redundancy.check(lemma) ? 1 : 0;
    finishLemma(lemma);
    return true;
  }

  private void undoFixedLiterals(int remaining) {
    for (int position = assignment.size() - 1; position >= remaining; position--) {
      tracer.traceFixed(assignment.literalAt(position));
    }
    propagator.backtrack(remaining);
  }

  private void finishLemma(int lemma) {
    if (trace != null) {
      trace.finishLemma(lemma);
    }
  }
}
