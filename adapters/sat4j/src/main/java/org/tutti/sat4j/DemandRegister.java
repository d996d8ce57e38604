package org.tutti.sat4j;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.ContradictionException;

/**
 * The constraints that hold, in the order of adding.
 *
 * <p>Sat4j refuses a constraint that the literals fixed so far make impossible, and programs rely
 * on that. As there, a constraint fixes literals only at the moment when it is added.
 */
final class DemandRegister {

  /** Removed ones linger until they are half of it. */
  private final List<Demand> demands = new ArrayList<>();

  private final BitSet fixed = new BitSet();
  private boolean fixedIsOutdated;
  private long lastFixingSerial = -1;
  private long nextSerial;
  private int size;

  int size() {
    return size;
  }

  /** Returns the serial that the next constraint will get. */
  long nextSerial() {
    return nextSerial;
  }

  /** Returns those that hold among the constraints with serials in a range, without its end. */
  List<Demand> between(long from, long to) {
    int first = demands.size();
    while (first > 0 && demands.get(first - 1).serial >= from) {
      first--;
    }
    List<Demand> found = new ArrayList<>();
    for (Demand demand : demands.subList(first, demands.size())) {
      if (demand.holder != null && demand.serial < to) {
        found.add(demand);
      }
    }
    return found;
  }

  void requirePossible(Demand demand) throws ContradictionException {
    if (slack(demand) < 0) {
      boolean alone = demand.sumOf(literal -> true) < demand.degree();
      throw new ContradictionException(
          "no assignment meets the constraint " + demand + (alone ? "" : " and the earlier ones"));
    }
  }

  void add(Demand demand) {
    demand.holder = this;
    demand.serial = nextSerial++;
    fixLiterals(demand);
    demands.add(demand);
    size++;
  }

  /** Returns whether the constraint was held here. */
  boolean remove(Demand demand) {
    if (demand.holder != this) {
      return false;
    }
    demand.holder = null;
    fixedIsOutdated |= demand.serial <= lastFixingSerial;
    size--;
    if (demands.size() > 2 * size) {
      demands.removeIf(other -> other.holder == null);
    }
    return true;
  }

  /** Returns by how much the literals that are not fixed to false exceed the degree. */
  private long slack(Demand demand) {
    if (fixedIsOutdated) {
      fixedIsOutdated = false;
      fixed.clear();
      lastFixingSerial = -1;
      between(0, nextSerial).forEach(this::fixLiterals);
    }
    if (demand.isParity() || demand.alwaysHolds()) {
      return Long.MAX_VALUE;
    }
    return demand.sumOf(literal -> !isFixed(-literal)) - demand.degree();
  }

  private void fixLiterals(Demand demand) {
    long slack = slack(demand);
    for (int index = 0; index < demand.size(); index++) {
      int literal = demand.literal(index);
      if (demand.weight(index) > slack && !isFixed(literal) && !isFixed(-literal)) {
        fixed.set(demand.get(index));
        lastFixingSerial = demand.serial;
      }
    }
  }

  private boolean isFixed(int literal) {
    return fixed.get(LiteralsUtils.toInternal(literal));
  }
}
