package org.tutti.checker;

import static org.tutti.checker.ClauseStore.ACTIVE;
import static org.tutti.checker.ClauseStore.IDLE;
import static org.tutti.checker.ClauseStore.NONE;

import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.formats.formula.Formula;

/**
 * Reads a DRAT proof and applies its steps until unit propagation alone finds a conflict. Only a
 * strict pass checks the lemmas on the way.
 *
 * <p>The clauses form a multiset, of which each distinct clause is stored once with its number of
 * copies. A fixed literal stays fixed: as in drat-trim, deleting its reason has no effect.
 */
final class ForwardPass {
  private static final int STEPS_PER_REPORT = 1 << 10;

  private final DenseVariables variables;
  private final ClauseStore store;
  private final Assignment assignment;
  private final CoreFirstPropagator propagator;
  private final CheckSettings settings;
  private final Findings findings;
  private final ClauseBuffer buffer;
  private final ClauseIndex index;
  private final RatCandidates activeCandidates;
  private final Redundancy redundancy;
  private final IntArrayList history = new IntArrayList();
  private int conflict = NONE;
  private int step;

  ForwardPass(CheckerParts parts, CheckSettings settings, Findings findings) {
    variables = parts.variables();
    store = parts.store();
    assignment = parts.assignment();
    propagator = parts.propagator();
    this.settings = settings;
    this.findings = findings;
    buffer = new ClauseBuffer(variables);
    index = new ClauseIndex(store);
    activeCandidates = new RatCandidates(store, ACTIVE);
    redundancy = new Redundancy(parts, activeCandidates, null);
  }

  /** Returns whether the proof is a refutation, if the lemmas that it needs are right. */
  boolean run(Formula formula, StepScanner proof) throws IOException, Rejection {
    int position = 0;
    for (int number = 1; number <= formula.clauses(); number++) {
      position = buffer.read(formula, position);
      add(number);
    }
    store.closeInput();
    boolean needsNoProof = conflict != NONE;
    while (proof.hasMore()) {
      if (applyStep(proof)) {
        if (settings.strict() && proof.hasMore()) {
          throw new Rejection("step " + (step + 1) + ": the proof goes on after the empty clause");
        }
        return true;
      }
    }
    if (needsNoProof || conflict == NONE || settings.strict()) {
      return needsNoProof;
    }
    findings.warn("the proof ends in a conflict, but without the empty clause");
    return true;
  }

  /** Returns the clause that the fixed literals falsify. */
  int conflict() {
    return conflict;
  }

  /** Returns the lemmas that became active and, negated, the clauses that were deleted. */
  IntArrayList history() {
    return history;
  }

  /** Returns whether the step added the empty clause. */
  private boolean applyStep(StepScanner proof) throws IOException, Rejection {
    if (++step > settings.capacity()) {
      throw new LimitException(settings.capacity(), "steps");
    }
    if (step % STEPS_PER_REPORT == 0) {
      settings.progress().stepsRead(step);
    }
    boolean deletion = proof.startDratStep();
    buffer.read(proof);
    if (deletion) {
      findings.deletions++;
      delete();
      return false;
    }
    findings.lemmas++;
    add(step);
    return buffer.size() == 0;
  }

  private void add(int origin) throws LimitException, Rejection {
    int hash = buffer.hash();
    int clause = index.find(buffer, hash);
    if (clause != NONE) {
      store.addCopies(clause, 1);
      return;
    }
    clause = store.add(buffer, origin);
    index.add(clause, hash);
    propagator.reserve(variables.literalLimit());
    if (conflict != NONE || isSatisfied(clause)) {
      return;
    }
    if (store.isLemma(clause)) {
      if (settings.strict() || buffer.size() == 0) {
        redundancy.check(clause);
      }
      history.add(clause);
    }
    activate(clause);
  }

  private void activate(int clause) {
    propagator.activate(clause);
    activeCandidates.add(clause);
    int size = store.size(clause);
    if (size == 0 || assignment.isFalse(store.literal(clause, 0))) {
      conflict = clause;
    } else if (size == 1 || assignment.isFalse(store.literal(clause, 1))) {
      assignment.assign(store.literal(clause, 0), clause);
      conflict = propagator.propagate();
      assignment.fix();
    }
  }

  private void delete() throws Rejection {
    int hash = buffer.hash();
    int clause = index.find(buffer, hash);
    if (clause == NONE) {
      findings.absentDeletion(
          () -> "step " + step + ": the deleted clause " + buffer.describe() + " is not there");
    } else if (store.addCopies(clause, -1) == 0) {
      index.remove(clause, hash);
      boolean active = conflict == NONE && store.state(clause) == ACTIVE;
      if (active && propagator.impliedLiteral(clause) == 0) {
        store.setState(clause, IDLE);
        history.add(-clause);
      }
    }
  }

  private boolean isSatisfied(int clause) {
    for (int position = 0; position < store.size(clause); position++) {
      if (assignment.isTrue(store.literal(clause, position))) {
        return true;
      }
    }
    return false;
  }
}
