package org.tutti.checker;

import static org.tutti.checker.ClauseStore.NONE;
import static org.tutti.checker.DenseVariables.negate;

import java.io.IOException;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;

/**
 * Checks an LRAT proof as it streams by. With a lemma assumed false, each hint must be unit until
 * one is falsified. A negative hint starts such a chain for the resolvent with that clause.
 */
final class LratChecker {
  private static final int LEMMAS_PER_REPORT = 1 << 10;
  private static final int RECENT_CLAUSES = 1 << 16;

  private final Formula formula;
  private final StepScanner proof;
  private final CheckSettings settings;
  private final Findings findings;
  private final DenseVariables variables;
  private final ClauseBuffer buffer;
  private final Assignment assignment = new Assignment();
  private final LongObjectHashMap<LratClause> clauses = new LongObjectHashMap<>();

  /** By a number's low bits, the clause that was last used. That spares most hints the map. */
  private final @Nullable LratClause[] recent = new LratClause[RECENT_CLAUSES];

  /** Built at the first RAT step. */
  private @Nullable LratOccurrences occurrences;

  private long lemma;

  /** The hint that has been read but not used. */
  private long hint;

  LratChecker(Formula formula, StepScanner proof, CheckSettings settings, Findings findings) {
    this.formula = formula;
    this.proof = proof;
    this.settings = settings;
    this.findings = findings;
    variables = new DenseVariables(formula);
    buffer = new ClauseBuffer(variables);
  }

  /** Returns whether the proof arrives at the empty clause. */
  boolean run() throws IOException, Rejection {
    int position = 0;
    for (int number = 1; number <= formula.clauses(); number++) {
      position = buffer.read(formula, position);
      store(number);
    }
    while (proof.hasMore()) {
      lemma = proof.startLratStep();
      if (lemma == StepScanner.DELETION) {
        delete();
        continue;
      }
      buffer.read(proof);
      checkLemma();
      if (buffer.size() == 0) {
        if (settings.strict() && proof.hasMore()) {
          throw proof.malformed("the proof goes on after the empty clause");
        }
        return true;
      }
      store(lemma);
    }
    return false;
  }

  private void checkLemma() throws IOException, Rejection {
    if (++findings.lemmas % LEMMAS_PER_REPORT == 0) {
      settings.progress().stepsRead(findings.lemmas + findings.deletions);
    }
    if (clauses.containsKey(lemma)) {
      throw rejection("has the number of a clause that is still there");
    }
    assignment.reserve(variables.literalLimit());
    if (followChain(!assumeFalse(buffer.toArray(), 0))) {
      while (hint != 0) {
        hint = proof.number();
      }
    } else {
      checkResolvents();
      findings.ratLemmas++;
    }
    assignment.shrink(0);
    findings.checkedLemmas++;
  }

  private void checkResolvents() throws IOException, Rejection {
    if (buffer.size() == 0) {
      throw rejection("has hints that end without a conflict");
    }
    int clashing = negate(buffer.get(0));
    int assumed = assignment.size();
    while (hint != 0) {
      LratClause candidate = find(-hint);
      if (!followChain(!assumeFalse(candidate.literals, clashing))) {
        throw rejection("has no conflict in its resolvent with clause " + candidate.number);
      }
      candidate.lastResolvedInStep = findings.lemmas;
      assignment.shrink(assumed);
    }
    for (LratClause candidate : clausesWith(clashing)) {
      if (candidate.lastResolvedInStep != findings.lemmas
          && assumeFalse(candidate.literals, clashing)) {
        throw rejection(
            "has hints that end without a conflict, and none for its resolvent with clause "
                + candidate.number);
      }
      assignment.shrink(assumed);
    }
  }

  /** Reads the positive hints that follow, and returns whether there is a conflict by their end. */
  private boolean followChain(boolean alreadyInConflict) throws IOException, Rejection {
    boolean conflict = alreadyInConflict;
    for (hint = proof.number(); hint > 0; hint = proof.number()) {
      conflict = conflict || applyHint(find(hint));
    }
    return conflict;
  }

  /** Returns whether the clause is falsified. */
  private boolean applyHint(LratClause clause) throws Rejection {
    int unit = 0;
    for (int literal : clause.literals) {
      if (!assignment.isFalse(literal)) {
        if (unit != 0) {
          throw rejection("has the hint " + clause.number + ", which is not unit");
        }
        unit = literal;
      }
    }
    if (unit == 0) {
      return true;
    }
    if (!assignment.isTrue(unit)) {
      assignment.assign(unit, NONE);
    } else if (settings.strict()) {
      throw rejection("has the hint " + clause.number + ", which is already satisfied");
    }
    return false;
  }

  /** Returns false if one of the literals is true. */
  private boolean assumeFalse(int[] literals, int exceptLiteral) {
    for (int literal : literals) {
      if (literal == exceptLiteral || assignment.isFalse(literal)) {
        continue;
      }
      if (assignment.isTrue(literal)) {
        return false;
      }
      assignment.assign(negate(literal), NONE);
    }
    return true;
  }

  private void store(long number) {
    LratClause clause = new LratClause(number, buffer.toArray());
    clauses.put(number, clause);
    if (occurrences != null) {
      occurrences.add(clause);
    }
  }

  private void delete() throws IOException, Rejection {
    for (long number = proof.number(); number != 0; number = proof.number()) {
      findings.deletions++;
      LratClause clause = clauses.remove(number);
      if (clause == null) {
        long absent = number;
        findings.absentDeletion(
            () -> proof.place() + ": the deleted clause " + absent + " is not there");
      } else {
        clause.deleted = true;
        if (occurrences != null) {
          occurrences.noteDeletion(clause);
        }
      }
    }
  }

  private LratClause find(long number) throws Rejection {
    int slot = (int) number & (RECENT_CLAUSES - 1);
    LratClause clause = recent[slot];
    if (clause == null || clause.number != number || clause.deleted) {
      clause = clauses.get(number);
      if (clause == null) {
        throw rejection("has the hint " + number + ", but that clause is not there");
      }
      recent[slot] = clause;
    }
    return clause;
  }

  private List<LratClause> clausesWith(int literal) {
    if (occurrences == null) {
      occurrences = new LratOccurrences();
      clauses.forEachValue(occurrences::add);
    }
    return occurrences.liveWith(literal);
  }

  private Rejection rejection(String fault) {
    return proof.malformed("lemma " + lemma + ", " + buffer.describe() + ", " + fault);
  }
}
