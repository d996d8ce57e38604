package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.TickBudget;

/**
 * Demands that each need some of their literals true, and capacities that each allow only some. A
 * literal is in at most one of each, so it is an edge between them, and a model is a matching.
 */
final class Matching {
  private static final int ROOT = -1;
  private static final int BITS_PER_TICK = 512;

  private final TickBudget budget;
  private final List<Inequality> demands = new ArrayList<>();

  /** A capacity holds the negations of its literals, and its slack is its room. */
  private final List<Inequality> capacities = new ArrayList<>();

  /** For each literal, the number of its demand plus 1, or 0. Capacities likewise. */
  private final int[] demandOf;

  private final int[] capacityOf;
  private final boolean[] matched;
  private final IntStack room = new IntStack();

  /** The literal over which the current search came to each demand and each capacity. */
  private final IntStack intoDemand = new IntStack();

  private final IntStack intoCapacity = new IntStack();
  private final BitSet reachedDemands = new BitSet();
  private final BitSet reachedCapacities = new BitSet();

  Matching(int literalLimit, TickBudget budget) {
    this.budget = budget;
    demandOf = new int[literalLimit];
    capacityOf = new int[literalLimit];
    matched = new boolean[literalLimit];
    budget.scan(literalLimit);
  }

  List<Inequality> demands() {
    return demands;
  }

  boolean hasDemand(int literal) {
    return demandOf[literal] != 0;
  }

  boolean shareDemand(int literal, int other) {
    return demandOf[literal] == demandOf[other];
  }

  boolean hasCapacity(int literal) {
    return capacityOf[literal] != 0;
  }

  void addDemand(Inequality demand) {
    demands.add(demand);
    intoDemand.push(ROOT);
    for (int literal : demand.literals) {
      demandOf[literal] = demands.size();
    }
  }

  void addCapacity(Inequality capacity) {
    capacities.add(capacity);
    intoCapacity.push(ROOT);
    room.push((int) capacity.slack());
    for (int literal : capacity.literals) {
      capacityOf[not(literal)] = capacities.size();
    }
  }

  void clear() {
    for (Inequality demand : demands) {
      for (int literal : demand.literals) {
        demandOf[literal] = 0;
        matched[literal] = false;
      }
    }
    for (Inequality capacity : capacities) {
      for (int literal : capacity.literals) {
        capacityOf[not(literal)] = 0;
      }
    }
    demands.clear();
    capacities.clear();
    room.clear();
    intoDemand.clear();
    intoCapacity.clear();
  }

  /**
   * Meets a demand, whose literals all have capacities, as well as those before it.
   *
   * @return nothing if that is possible or the ticks are spent, else inequalities whose sum is a
   *     contradiction (Hall 1935)
   */
  List<Inequality> meet(int demand) {
    for (int met = 0; met < demands.get(demand).bound && !budget.isSpent(); met++) {
      if (!augment(demand)) {
        return reachedInequalities();
      }
    }
    return List.of();
  }

  /** Searches breadth first, to capacities over free literals and back over matched ones. */
  private boolean augment(int root) {
    budget.tick((reachedDemands.length() + reachedCapacities.length()) / BITS_PER_TICK);
    reachedDemands.clear();
    reachedCapacities.clear();
    IntStack queue = new IntStack();
    queue.push(root);
    reachedDemands.set(root);
    intoDemand.set(root, ROOT);
    for (int next = 0; next < queue.size(); next++) {
      int[] literals = demands.get(queue.get(next)).literals;
      budget.tick(1 + literals.length / 2);
      for (int literal : literals) {
        int capacity = capacityOf[literal] - 1;
        if (!matched[literal] && !reachedCapacities.get(capacity)) {
          reachedCapacities.set(capacity);
          intoCapacity.set(capacity, literal);
          if (room.get(capacity) > 0) {
            flipPathTo(capacity);
            return true;
          }
          reachHolders(capacity, queue);
        }
      }
    }
    return false;
  }

  private void reachHolders(int capacity, IntStack queue) {
    budget.scan(capacities.get(capacity).size());
    for (int negation : capacities.get(capacity).literals) {
      int literal = not(negation);
      if (matched[literal] && !reachedDemands.get(demandOf[literal] - 1)) {
        reachedDemands.set(demandOf[literal] - 1);
        intoDemand.set(demandOf[literal] - 1, literal);
        queue.push(demandOf[literal] - 1);
      }
    }
  }

  private void flipPathTo(int end) {
    room.set(end, room.get(end) - 1);
    for (int capacity = end; capacity >= 0; ) {
      int taken = intoCapacity.get(capacity);
      int given = intoDemand.get(demandOf[taken] - 1);
      matched[taken] = true;
      if (given != ROOT) {
        matched[given] = false;
      }
      capacity = given == ROOT ? -1 : capacityOf[given] - 1;
    }
  }

  private List<Inequality> reachedInequalities() {
    List<Inequality> reached = new ArrayList<>();
    for (int demand : reachedDemands.stream().toArray()) {
      reached.add(demands.get(demand).restrictedTo(this::joinsReached));
    }
    for (int capacity : reachedCapacities.stream().toArray()) {
      reached.add(capacities.get(capacity).restrictedTo(negation -> joinsReached(not(negation))));
    }
    return reached;
  }

  private boolean joinsReached(int literal) {
    return hasDemand(literal)
        && reachedDemands.get(demandOf[literal] - 1)
        && reachedCapacities.get(capacityOf[literal] - 1);
  }
}
