package org.tutti.checker;

import static org.tutti.checker.ClauseStore.CORE;
import static org.tutti.checker.ClauseStore.NONE;
import static org.tutti.checker.DenseVariables.variable;

import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Moves the clauses that a conflict rests on into the core.
 *
 * <p>A fixed literal counts as a unit clause. It is only noted as needed, and its own reason is
 * traced once, when the backward pass undoes it.
 */
final class CoreTracer {
  private static final byte UNSEEN = 0;
  private static final byte SETTLED = 1;
  private static final byte OPEN = 2;

  private final ClauseStore store;
  private final Assignment assignment;
  private final CoreFirstPropagator propagator;
  private final RatCandidates coreCandidates;
  private final @Nullable LratTrace trace;
  private final byte[] marks;
  private final BitSet neededVariables = new BitSet();
  private final IntArrayList units = new IntArrayList();
  private final IntArrayList reasons = new IntArrayList();

  CoreTracer(CheckerParts parts, RatCandidates coreCandidates, @Nullable LratTrace trace) {
    store = parts.store();
    assignment = parts.assignment();
    propagator = parts.propagator();
    this.coreCandidates = coreCandidates;
    this.trace = trace;
    marks = new byte[parts.variables().literalLimit() / 2];
  }

  /** Traces a conflict back to the literals of a lemma and a candidate, each of which may lack. */
  void traceConflict(int conflict, int lemma, int candidate) {
    mark(lemma, SETTLED);
    mark(candidate, SETTLED);
    traceFrom(conflict);
    mark(lemma, UNSEEN);
    mark(candidate, UNSEEN);
    finishChain(candidate);
  }

  /** Traces why a literal that was to be assumed false is true. */
  void traceSatisfied(int literal, int lemma, int candidate) {
    if (assignment.isFixed(literal)) {
      needUnit(literal);
      finishChain(candidate);
    } else if (assignment.reason(literal) == NONE) {
      // The resolvent is a tautology.
      finishChain(candidate);
    } else {
      traceConflict(assignment.reason(literal), lemma, candidate);
    }
  }

  /** Traces a fixed literal that is about to be undone, if anything needed it. */
  void traceFixed(int literal) {
    if (!neededVariables.get(variable(literal))) {
      return;
    }
    int reason = assignment.reason(literal);
    if (store.size(reason) == 1) {
      addToCore(reason);
      return;
    }
    marks[variable(literal)] = SETTLED;
    traceConflict(reason, NONE, NONE);
    marks[variable(literal)] = UNSEEN;
    if (trace != null) {
      trace.finishUnit(literal);
    }
  }

  private void traceFrom(int conflict) {
    int open = resolve(conflict);
    for (int position = assignment.size() - 1; open > 0; position--) {
      int literal = assignment.literalAt(position);
      if (marks[variable(literal)] == OPEN) {
        open += resolve(assignment.reason(literal)) - 1;
        marks[variable(literal)] = UNSEEN;
      }
    }
  }

  /** Returns how many literals of the clause are new and have a reason to be traced. */
  private int resolve(int clause) {
    addToCore(clause);
    if (trace != null) {
      reasons.add(clause);
    }
    int[] words = store.words();
    int opened = 0;
    for (int offset = clause + ClauseStore.LITERALS, end = store.next(clause);
        offset < end;
        offset++) {
      int literal = words[offset];
      if (marks[variable(literal)] != UNSEEN) {
        continue;
      }
      if (assignment.isFixed(literal)) {
        needUnit(literal);
      } else {
        marks[variable(literal)] = OPEN;
        opened++;
      }
    }
    return opened;
  }

  private void needUnit(int literal) {
    marks[variable(literal)] = SETTLED;
    neededVariables.set(variable(literal));
    units.add(literal);
  }

  private void addToCore(int clause) {
    if (store.state(clause) != CORE) {
      propagator.moveToCore(clause);
      coreCandidates.add(clause);
    }
  }

  private void mark(int clause, byte mark) {
    if (clause != NONE) {
      for (int index = 0; index < store.size(clause); index++) {
        marks[variable(store.literal(clause, index))] = mark;
      }
    }
  }

  private void finishChain(int candidate) {
    if (trace != null) {
      trace.addChain(candidate, units, reasons);
    }
    for (int index = 0; index < units.size(); index++) {
      marks[variable(units.get(index))] = UNSEEN;
    }
    units.clear();
    reasons.clear();
  }
}
