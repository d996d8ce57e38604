package org.tutti.lab.pick;

import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.primitive.IntInterval;
import org.tutti.lab.report.Times;

/** Finds the members whose race has the lowest PAR-2. A member is its index among the times. */
final class Chooser {
  /** Up to this many teams, all are tried. */
  private static final int MOST_TEAMS = 2000;

  private final List<Times> members;
  private final IntList everyone;

  Chooser(List<Times> members) {
    this.members = members;
    everyone = IntInterval.zeroTo(members.size() - 1);
  }

  /** Returns the team in the order of the gain that each adds to those before it. */
  IntList choose(int size) {
    IntList team = greedy(everyone, size);
    team =
        teams(size) <= MOST_TEAMS ? bestExtension(new IntArrayList(), 0, team) : afterSwaps(team);
    return greedy(team, size);
  }

  Times race(IntList team) {
    return Times.fastest(team.primitiveStream().mapToObj(members::get).toList());
  }

  private IntList greedy(IntList candidates, int size) {
    MutableIntList team = new IntArrayList();
    while (team.size() < size) {
      team.add(bestAddition(team, candidates));
    }
    return team;
  }

  /** Of members that add the same, the one that is better alone is taken. */
  private int bestAddition(IntList team, IntList candidates) {
    record Addition(int member, double together, double alone) {}
    return candidates
        .primitiveStream()
        .filter(member -> !team.contains(member))
        .mapToObj(
            member -> new Addition(member, par2(with(team, member)), members.get(member).par2()))
        .min(Comparator.comparingDouble(Addition::together).thenComparingDouble(Addition::alone))
        .orElseThrow()
        .member();
  }

  private IntList bestExtension(IntList start, int next, IntList bestSoFar) {
    int missing = bestSoFar.size() - start.size();
    if (missing == 0) {
      return par2(start) < par2(bestSoFar) ? start : bestSoFar;
    }
    IntList best = bestSoFar;
    for (int member = next; member + missing <= members.size(); member++) {
      best = bestExtension(with(start, member), member + 1, best);
    }
    return best;
  }

  private IntList afterSwaps(IntList team) {
    double toBeat = par2(team);
    for (int seat = 0; seat < team.size(); seat++) {
      for (int member = 0; member < members.size(); member++) {
        MutableIntList changed = IntArrayList.newList(team);
        changed.set(seat, member);
        if (!team.contains(member) && par2(changed) < toBeat) {
          return afterSwaps(changed);
        }
      }
    }
    return team;
  }

  private double teams(int size) {
    double count = 1;
    for (int taken = 0; taken < size; taken++) {
      count *= (members.size() - taken) / (taken + 1.0);
    }
    return count;
  }

  private double par2(IntList team) {
    return race(team).par2();
  }

  private static IntList with(IntList team, int member) {
    return IntArrayList.newList(team).with(member);
  }
}
