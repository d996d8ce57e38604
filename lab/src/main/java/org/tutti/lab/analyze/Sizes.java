package org.tutti.lab.analyze;

import java.util.BitSet;
import org.eclipse.collections.api.map.primitive.IntIntMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.tutti.formats.formula.Formula;

/**
 * A formula's counts, as it was read.
 *
 * @param clausesBySize how many clauses have each number of literals
 */
record Sizes(int variables, int usedVariables, int clauses, int literals, IntIntMap clausesBySize) {

  static Sizes of(Formula formula) {
    BitSet used = new BitSet();
    IntIntHashMap bySize = new IntIntHashMap();
    int start = 0;
    for (int position = 0; position < formula.length(); position++) {
      if (formula.at(position) == 0) {
        bySize.addToValue(position - start, 1);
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
        bySize);
  }

  int clausesOfSize(int size) {
    return clausesBySize.get(size);
  }

  int longestClause() {
    return clausesBySize.keySet().maxIfEmpty(0);
  }
}
