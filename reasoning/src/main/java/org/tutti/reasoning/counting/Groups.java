package org.tutti.reasoning.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The bounds on counts that have been recovered, and the clauses that they make superfluous. */
final class Groups {
  private final List<Inequality> all = new ArrayList<>();
  private final List<List<Inequality>> byLiteral = new ArrayList<>();
  private final BitSet covered = new BitSet();

  void add(Inequality group) {
    all.add(group);
    for (int literal : group.literals) {
      while (byLiteral.size() <= literal) {
        byLiteral.add(List.of());
      }
      if (byLiteral.get(literal).isEmpty()) {
        byLiteral.set(literal, new ArrayList<>());
      }
      byLiteral.get(literal).add(group);
    }
  }

  List<Inequality> all() {
    return all;
  }

  List<Inequality> with(int literal) {
    return literal < byLiteral.size() ? byLiteral.get(literal) : List.of();
  }

  void cover(int clause) {
    covered.set(clause);
  }

  boolean covers(int clause) {
    return covered.get(clause);
  }
}
