package org.tutti.reasoning.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.reasoning.base.Partition;
import org.tutti.reasoning.base.TickBudget;

/** Equations that are connected through their variables. */
final class LinearPart {
  /** A matrix of this many bits takes 32 MB. */
  private static final long MOST_BITS = 1L << 28;

  final List<Equation> equations;

  /** In ascending order. */
  final int[] variables;

  private LinearPart(List<Equation> equations) {
    this.equations = equations;
    IntStack all = new IntStack();
    for (Equation equation : equations) {
      all.pushAll(equation.variables, 0, equation.variables.length);
    }
    int[] sorted = all.items();
    Arrays.sort(sorted, 0, all.size());
    int distinct = 0;
    for (int index = 0; index < all.size(); index++) {
      if (index == 0 || sorted[index] != sorted[index - 1]) {
        sorted[distinct++] = sorted[index];
      }
    }
    variables = Arrays.copyOf(sorted, distinct);
  }

  /**
   * Splits equations, none of them empty. It leaves out single ones, and parts that are too large.
   */
  static List<LinearPart> split(List<Equation> equations, int variableLimit, TickBudget budget) {
    List<LinearPart> parts = new ArrayList<>();
    if (equations.isEmpty()) {
      return parts;
    }
    KeySorter sorter = sortByPart(equations, variableLimit);
    budget.scan(variableLimit + 24L * equations.size());
    List<Equation> members = new ArrayList<>();
    for (int index = 0; index < sorter.size(); index++) {
      members.add(equations.get(sorter.item(index)));
      if (index + 1 == sorter.size() || sorter.key(index + 1) != sorter.key(index)) {
        LinearPart part = new LinearPart(members);
        long bits = (long) members.size() * (part.variables.length + members.size());
        if (members.size() > 1 && bits <= MOST_BITS) {
          parts.add(part);
        }
        members = new ArrayList<>();
      }
    }
    return parts;
  }

  private static KeySorter sortByPart(List<Equation> equations, int variableLimit) {
    Partition partition = new Partition(variableLimit);
    for (Equation equation : equations) {
      for (int variable : equation.variables) {
        partition.join(equation.variables[0], variable);
      }
    }
    KeySorter sorter = new KeySorter();
    for (int index = 0; index < equations.size(); index++) {
      sorter.add(partition.find(equations.get(index).variables[0]), index);
    }
    sorter.sort();
    return sorter;
  }
}
