package org.tutti.checker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.checker.Verdict.Outcome;

/** Forward DRAT checking straight from its definition, as the reference for the real checker. */
final class NaiveChecker {
  private final List<Set<Integer>> clauses = new ArrayList<>();

  /** Literals stay implied when their reasons go. */
  private final Set<Integer> fixed = new HashSet<>();

  private boolean conflict;

  NaiveChecker(List<List<Integer>> formula) {
    formula.forEach(clause -> clauses.add(Set.copyOf(clause)));
    conflict = propagatesToConflict(fixed);
  }

  static Outcome check(List<List<Integer>> formula, List<Step> proof) {
    NaiveChecker checker = new NaiveChecker(formula);
    boolean refuted = checker.conflict;
    for (int index = 0; index < proof.size(); index++) {
      Step step = proof.get(index);
      if (!checker.apply(step)) {
        return Outcome.REJECTED;
      }
      if (!step.deletion() && step.literals().isEmpty()) {
        return index == proof.size() - 1 ? Outcome.VERIFIED : Outcome.REJECTED;
      }
    }
    return refuted ? Outcome.VERIFIED : Outcome.INCOMPLETE;
  }

  /** Applies a step if it is right, and returns whether it is. */
  boolean apply(Step step) {
    Set<Integer> clause = Set.copyOf(step.literals());
    if (step.deletion()) {
      return clauses.remove(clause);
    }
    if (!isRup(clause) && (clause.isEmpty() || !isRat(clause, step.literals().get(0)))) {
      return false;
    }
    clauses.add(clause);
    conflict = conflict || propagatesToConflict(fixed);
    return true;
  }

  boolean isRup(Set<Integer> clause) {
    Set<Integer> trueLiterals = new HashSet<>(fixed);
    for (int literal : clause) {
      if (trueLiterals.contains(literal)) {
        return true;
      }
      trueLiterals.add(-literal);
    }
    return conflict || propagatesToConflict(trueLiterals);
  }

  List<Set<Integer>> clauses() {
    return clauses;
  }

  private boolean isRat(Set<Integer> clause, int pivot) {
    for (Set<Integer> other : clauses) {
      if (other.contains(-pivot) && !other.contains(pivot)) {
        Set<Integer> resolvent = new HashSet<>(other);
        resolvent.remove(-pivot);
        resolvent.addAll(clause);
        if (!isRup(resolvent)) {
          return false;
        }
      }
    }
    return !fixed.contains(-pivot);
  }

  private boolean propagatesToConflict(Set<Integer> trueLiterals) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Set<Integer> clause : clauses) {
        List<Integer> open = new ArrayList<>(clause);
        open.removeIf(literal -> trueLiterals.contains(-literal));
        if (open.isEmpty()) {
          return true;
        }
        changed |= open.size() == 1 && trueLiterals.add(open.get(0));
      }
    }
    return false;
  }
}
