package org.tutti.lab.analyze;

import java.util.BitSet;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tutti.core.formula.Formula;

/**
 * A formula's counts, as it was read.
 *
 * @param clausesBySize how many clauses have each number of literals
 */
record Sizes(
    int variables,
    int usedVariables,
    int clauses,
    int literals,
    NavigableMap<Integer, Integer> clausesBySize) {

  static Sizes of(Formula formula) {
    BitSet used = new BitSet();
    NavigableMap<Integer, Integer> bySize = new TreeMap<>();
    int start = 0;
    for (int position = 0; position < formula.length(); position++) {
      if (formula.at(position) == 0) {
        bySize.merge(position - start, 1, Integer::sum);
        start = position + 1;
      } else {
        used.set(Math.abs(formula.at(position)));
      }
    }
    return new Sizes(
        formula.variables(),
        used.cardinality(),
        formula.clauses(),
        formula.length() - formula.clauses(),
        Collections.unmodifiableNavigableMap(bySize));
  }

  int clausesOfSize(int size) {
    return clausesBySize.getOrDefault(size, 0);
  }

  int longestClause() {
    return clausesBySize.isEmpty() ? 0 : clausesBySize.lastKey();
  }
}
