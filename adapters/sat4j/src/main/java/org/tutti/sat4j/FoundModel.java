package org.tutti.sat4j;

import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.tutti.api.Model;

/**
 * A model as Sat4j shows it: of the variables that had been mentioned when it was found.
 *
 * @param covered the highest variable of the model; any above it is false
 * @param visible the highest variable that is no tool's
 * @param serialsEnd the serial after that of the last constraint that it had to meet
 */
record FoundModel(Model model, int covered, BitSet mentioned, int visible, long serialsEnd) {
  boolean holds(int literal) {
    return Math.abs(literal) <= covered ? model.holds(literal) : literal < 0;
  }

  int[] visibleLiterals() {
    return literalsOf(mentioned.get(0, visible + 1));
  }

  int[] allLiterals() {
    return literalsOf(mentioned);
  }

  /** Returns variables whose values alone meet the constraints, and of which none can go. */
  BitSet primeImplicant(List<Demand> demands) {
    BitSet needed = new BitSet();
    long[] surplus = new long[demands.size()];
    IntObjectHashMap<Uses> uses = new IntObjectHashMap<>();
    for (int number = 0; number < surplus.length; number++) {
      Demand demand = demands.get(number);
      surplus[number] = demand.sumOf(this::holds) - Math.max(demand.degree(), 0);
      for (int index = 0; index < demand.size(); index++) {
        int literal = demand.literal(index);
        if (demand.isParity()) {
          needed.set(Math.abs(literal));
        } else if (holds(literal)) {
          uses.getIfAbsentPut(literal, Uses::new).add(number, demand.weight(index));
        }
      }
    }
    for (int literal : allLiterals()) {
      Uses ofLiteral = uses.get(literal);
      if (ofLiteral != null && !needed.get(Math.abs(literal)) && !ofLiteral.giveUp(surplus)) {
        needed.set(Math.abs(literal));
      }
    }
    return needed;
  }

  int[] literalsOf(BitSet variables) {
    int[] literals = new int[variables.cardinality()];
    int variable = 0;
    for (int index = 0; index < literals.length; index++) {
      variable = variables.nextSetBit(variable + 1);
      literals[index] = holds(variable) ? variable : -variable;
    }
    return literals;
  }

  /** What one true literal gives to the constraints. */
  private static final class Uses {
    private final IntArrayList demands = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();

    void add(int demand, long weight) {
      demands.add(demand);
      weights.add(weight);
    }

    /** Takes the literal's weights out of the surpluses, unless one would fall below 0. */
    boolean giveUp(long[] surplus) {
      for (int index = 0; index < demands.size(); index++) {
        if (surplus[demands.get(index)] < weights.get(index)) {
          return false;
        }
      }
      demands.forEachWithIndex((demand, index) -> surplus[demand] -= weights.get(index));
      return true;
    }
  }
}
