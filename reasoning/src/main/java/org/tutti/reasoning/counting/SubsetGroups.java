package org.tutti.reasoning.counting;

import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Finds at-most-k bounds that are spelled out: groups in which every k + 1 literals are a clause,
 * for k from 2 on (Biere, Le Berre, Lonca, Manthey 2014).
 */
final class SubsetGroups {
  private static final int LONGEST_CLAUSE = 8;

  private final ClauseSet clauses;
  private final TickBudget budget;
  private final Groups groups;
  private final IntStack members = new IntStack();
  private final IntStack subset = new IntStack();
  private final IntStack sorted = new IntStack();
  private final IntStack witnesses = new IntStack();

  SubsetGroups(ClauseSet clauses, TickBudget budget, Groups groups) {
    this.clauses = clauses;
    this.budget = budget;
    this.groups = groups;
  }

  void find() {
    budget.scan(clauses.count());
    for (int clause = 0; clause < clauses.count() && !budget.isSpent(); clause++) {
      int size = clauses.size(clause);
      if (size > 2 && size <= LONGEST_CLAUSE && !groups.covers(clause)) {
        grow(clause);
      }
    }
  }

  private void grow(int seed) {
    int size = clauses.size(seed);
    int rarest = clauses.literal(seed, 0);
    for (int index = 1; index < size; index++) {
      if (clauses.useCount(clauses.literal(seed, index)) < clauses.useCount(rarest)) {
        rarest = clauses.literal(seed, index);
      }
    }
    budget.scan(size);
    if (clauses.useCount(rarest) < size) {
      return;
    }
    members.clear();
    members.pushAll(clauses.literals(), clauses.start(seed), size);
    budget.tick(clauses.useCount(rarest));
    for (int use = clauses.firstUse(rarest); use < clauses.endOfUses(rarest); use++) {
      int other = clauses.uses()[use];
      if (clauses.size(other) == size && !groups.covers(other)) {
        tryNewcomerOf(other);
      }
    }
    if (members.size() > size) {
      groups.cover(seed);
      groups.add(Inequality.atLeast(members.size() - size + 1, members.items(), members.size()));
      budget.renew(members.size() > size + 1 ? 1 : 0);
    }
  }

  /** Admits the literal of a clause whose other literals are members, if all its subsets exist. */
  private void tryNewcomerOf(int clause) {
    subset.clear();
    for (int index = 0; index < clauses.size(clause) && subset.size() < 2; index++) {
      if (!members.contains(clauses.literal(clause, index))) {
        subset.push(clauses.literal(clause, index));
      }
    }
    witnesses.clear();
    if (subset.size() == 1 && allSubsetsExist(0, clauses.size(clause))) {
      members.push(subset.get(0));
      while (!witnesses.isEmpty()) {
        groups.cover(witnesses.pop());
      }
    }
  }

  private boolean allSubsetsExist(int from, int size) {
    if (subset.size() == size) {
      sorted.clear();
      sorted.pushAll(subset.items(), 0, size);
      witnesses.push(clauses.find(sorted));
      budget.tick(2);
      return witnesses.last() != ClauseSet.ABSENT;
    }
    boolean exist = true;
    for (int index = from; exist && index + size - subset.size() <= members.size(); index++) {
      subset.push(members.get(index));
      exist = allSubsetsExist(index + 1, size);
      subset.pop();
    }
    return exist;
  }
}
