package org.tutti.portfolio.optimize;

import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.IntArrays;

/**
 * Finds terms of which a model can avoid one at most, because binary clauses join each pair. All
 * but one are paid at once, where cores would take them one by one (Ignatiev, Morgado,
 * Marques-Silva 2019).
 */
final class CostCliques {
  private static final long MOST_STEPS = 20_000_000;

  private final Reformulation cost;
  private final ClauseSink sink;
  private final IntObjectHashMap<IntHashSet> neighbours = new IntObjectHashMap<>();
  private long steps;

  private CostCliques(Reformulation cost, ClauseSink sink) {
    this.cost = cost;
    this.sink = sink;
  }

  /** Pays for the cliques of some formulas in which some literals are false, and counts them. */
  static int pay(List<Formula> formulas, IntSet forbidden, Reformulation cost, ClauseSink sink) {
    CostCliques cliques = new CostCliques(cost, sink);
    for (Formula formula : formulas) {
      cliques.connect(formula, forbidden);
    }
    return cliques.payAll();
  }

  private void connect(Formula formula, IntSet forbidden) {
    IntArrayList open = new IntArrayList();
    for (int position = 0; position < formula.length(); position++) {
      int literal = formula.at(position);
      if (literal == 0) {
        if (open.size() == 2) {
          connect(open.get(0), open.get(1));
        }
        open.clear();
      } else if (!forbidden.contains(literal)) {
        open.add(literal);
      }
    }
  }

  private void connect(int first, int second) {
    if (first != second && cost.weight(first) > 0 && cost.weight(second) > 0) {
      neighbours.getIfAbsentPut(first, IntHashSet::new).add(second);
      neighbours.getIfAbsentPut(second, IntHashSet::new).add(first);
    }
  }

  /** Starts from the terms with the fewest neighbours, which have the least choice. */
  private int payAll() {
    long[] seeds =
        Arrays.stream(neighbours.keySet().toArray())
            .mapToLong(literal -> ranked(neighbours.get(literal).size(), literal))
            .sorted()
            .toArray();
    int count = 0;
    for (long seed : seeds) {
      while (cost.weight((int) seed) > 0 && steps < MOST_STEPS) {
        int[] clique = grow((int) seed);
        if (clique.length == 1) {
          break;
        }
        payAllButOne(clique);
        count++;
      }
    }
    return count;
  }

  /** Tries first the neighbours that have the most others in common with the seed. */
  private int[] grow(int seed) {
    int[] around =
        Arrays.stream(neighbours.get(seed).toArray())
            .filter(literal -> cost.weight(literal) > 0)
            .toArray();
    long[] candidates = new long[around.length];
    for (int index = 0; index < around.length; index++) {
      int common = steps < MOST_STEPS ? countJoined(around[index], around) : 0;
      candidates[index] = ranked(-common, around[index]);
    }
    Arrays.sort(candidates);
    int[] clique = {seed};
    for (long candidate : candidates) {
      if (countJoined((int) candidate, clique) == clique.length) {
        clique = IntArrays.joined(clique, (int) candidate);
      }
    }
    return clique;
  }

  private int countJoined(int literal, int[] others) {
    IntHashSet joined = neighbours.get(literal);
    int count = 0;
    for (int other : others) {
      count += joined.contains(other) ? 1 : 0;
    }
    steps += others.length;
    return count;
  }

  private void payAllButOne(int[] clique) {
    long weight = cost.takeLeast(clique);
    cost.pay(weight * (clique.length - 1));
    int all = sink.newVariable();
    sink.define(IntArrays.joined(IntArrays.negated(clique), all));
    cost.add(all, weight);
  }

  private static long ranked(int rank, int literal) {
    return (long) rank << Integer.SIZE | Integer.toUnsignedLong(literal);
  }
}
