package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Looks for more pigeons than holes. From one demand it takes a capacity for each literal, a demand
 * for each literal of those, and so on. That also sorts a chessboard's squares into two colours.
 */
final class PigeonSearch {
  private static final int REWARDED_CLIQUE = 24;
  private static final int TICKS_PER_PAIR = 2;

  private final ClauseSet clauses;
  private final TickBudget budget;
  private final Groups groups;
  private final Cliques cliques;
  private final Matching matching;

  private final boolean propagates;
  private final Set<Inequality> tried = new HashSet<>();

  /** The literals that have been in a demand, and those that have been in two. */
  private final BitSet demanded = new BitSet();

  private final BitSet exhausted = new BitSet();

  PigeonSearch(ClauseSet clauses, TickBudget budget, Groups groups, boolean propagates) {
    this.clauses = clauses;
    this.budget = budget;
    this.groups = groups;
    cliques = new Cliques(clauses, budget, propagates);
    matching = new Matching(clauses.literalLimit(), budget);
    this.propagates = propagates;
  }

  /** Returns inequalities whose sum is a contradiction, or nothing. */
  List<Inequality> search() {
    List<Inequality> found = List.of();
    for (int index = 0;
        index < groups.all().size() && found.isEmpty() && !budget.isSpent();
        index++) {
      found = searchFrom(groups.all().get(index));
    }
    KeySorter seeds = seeds();
    for (int index = seeds.size() - 1;
        index >= 0 && found.isEmpty() && !budget.isSpent();
        index--) {
      found = searchFrom(demandOf(seeds.item(index)));
    }
    return found;
  }

  /** Sorts the clauses by their size, then by how many others their first literal constrains. */
  private KeySorter seeds() {
    KeySorter seeds = new KeySorter();
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) > 2 && !groups.covers(clause)) {
        int rivals = Math.min(clauses.useCount(not(clauses.literal(clause, 0))), Short.MAX_VALUE);
        seeds.add(Math.min(clauses.size(clause), Short.MAX_VALUE) << Short.SIZE | rivals, clause);
      }
    }
    seeds.sort();
    budget.scan(clauses.count() + 4L * seeds.size());
    return seeds;
  }

  private List<Inequality> searchFrom(Inequality seed) {
    budget.tick(2);
    // A literal gets a second chance, as the other colour of a chessboard has the same ones.
    if (exhausted.get(seed.literals[0]) || tried.contains(seed)) {
      return List.of();
    }
    matching.clear();
    matching.addDemand(seed);
    List<Inequality> found = List.of();
    for (int next = 0; next < matching.demands().size() && found.isEmpty(); next++) {
      tried.add(matching.demands().get(next));
      for (int literal : matching.demands().get(next).literals) {
        exhausted.set(literal, demanded.get(literal));
        demanded.set(literal);
        if (!matching.hasCapacity(literal)) {
          addCapacityFor(literal);
        }
        if (budget.isSpent()) {
          return found;
        }
      }
      found = matching.meet(next);
    }
    return found;
  }

  private void addCapacityFor(int literal) {
    IntStack clique = cliques.grow(literal, other -> weight(literal, other));
    Inequality best = Inequality.atMost(1, clique.items(), clique.size());
    for (Inequality group : groups.with(not(literal))) {
      Inequality free = group.restrictedTo(negation -> !matching.hasCapacity(not(negation)));
      budget.tick(group.size());
      if (free.size() * best.slack() > best.size() * free.slack() && leavesDemand(free, literal)) {
        best = free;
      }
    }
    matching.addCapacity(best);
    // Propagation finds large cliques in any circuit, but one that is spelled out was meant.
    if (!propagates && clique.size() >= REWARDED_CLIQUE) {
      budget.extend((long) TICKS_PER_PAIR * clique.size() * clique.size());
    }
    budget.tick(4L + best.size());
    for (int negation : best.literals) {
      if (!matching.hasDemand(not(negation)) && !budget.isSpent()) {
        addDemandFor(not(negation));
      }
    }
  }

  private int weight(int literal, int other) {
    if (matching.hasCapacity(other) || matching.shareDemand(literal, other)) {
      return 0;
    }
    // Keeping to the demands that are there picks the same clique of a graph for every colour.
    return matching.hasDemand(other) && !propagates ? 2 : 1;
  }

  /** The upper half of "exactly k" bounds nothing but its own lower half. */
  private boolean leavesDemand(Inequality capacity, int literal) {
    for (int negation : capacity.literals) {
      if (!matching.shareDemand(literal, not(negation))) {
        return true;
      }
    }
    return false;
  }

  private void addDemandFor(int literal) {
    for (Inequality group : groups.with(literal)) {
      if (areFree(group.literals, 0, group.size())) {
        matching.addDemand(group);
        return;
      }
    }
    int longest = ClauseSet.ABSENT;
    budget.scan(clauses.useCount(literal));
    for (int use = clauses.firstUse(literal);
        use < clauses.endOfUses(literal) && !budget.isSpent();
        use++) {
      int clause = clauses.uses()[use];
      if ((longest == ClauseSet.ABSENT || clauses.size(clause) > clauses.size(longest))
          && areFree(clauses.literals(), clauses.start(clause), clauses.end(clause))) {
        longest = clause;
      }
    }
    if (longest != ClauseSet.ABSENT) {
      matching.addDemand(demandOf(longest));
    }
  }

  private boolean areFree(int[] literals, int from, int to) {
    budget.scan(to - from);
    for (int position = from; position < to; position++) {
      if (matching.hasDemand(literals[position])) {
        return false;
      }
    }
    return true;
  }

  private Inequality demandOf(int clause) {
    budget.tick(clauses.size(clause));
    return Inequality.atLeast(1, clauses.copy(clause), clauses.size(clause));
  }
}
