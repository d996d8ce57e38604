package org.tutti.lab.pick;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tutti.lab.report.Times;

/** Finds the members whose race has the lowest PAR-2. A member is its index among the times. */
final class Chooser {
  /** Up to this many teams, all are tried. */
  private static final int MOST_TEAMS = 2000;

  private final List<Times> members;
  private final List<Integer> everyone;

  Chooser(List<Times> members) {
    this.members = members;
    everyone = IntStream.range(0, members.size()).boxed().toList();
  }

  /** Returns the team in the order of the gain that each adds to those before it. */
  List<Integer> choose(int size) {
    List<Integer> team = greedy(everyone, size);
    team = teams(size) <= MOST_TEAMS ? bestExtension(List.of(), 0, team) : afterSwaps(team);
    return greedy(team, size);
  }

  Times race(List<Integer> team) {
    return Times.fastest(team.stream().map(members::get).toList());
  }

  /** Of members that add the same, the one that is better alone is taken. */
  private List<Integer> greedy(List<Integer> candidates, int size) {
    List<Integer> team = new ArrayList<>();
    List<Integer> rest = new ArrayList<>(candidates);
    rest.sort(Comparator.comparingDouble(member -> members.get(member).par2()));
    while (team.size() < size) {
      Integer next =
          Collections.min(rest, Comparator.comparingDouble(one -> par2(with(team, one))));
      team.add(next);
      rest.remove(next);
    }
    return team;
  }

  private List<Integer> bestExtension(List<Integer> start, int next, List<Integer> bestSoFar) {
    int missing = bestSoFar.size() - start.size();
    if (missing == 0) {
      return par2(start) < par2(bestSoFar) ? start : bestSoFar;
    }
    List<Integer> best = bestSoFar;
    for (int member = next; member + missing <= members.size(); member++) {
      best = bestExtension(with(start, member), member + 1, best);
    }
    return best;
  }

  private List<Integer> afterSwaps(List<Integer> team) {
    double toBeat = par2(team);
    for (int seat = 0; seat < team.size(); seat++) {
      for (int member : everyone) {
        List<Integer> changed = new ArrayList<>(team);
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

  private double par2(List<Integer> team) {
    return race(team).par2();
  }

  private static List<Integer> with(List<Integer> team, int member) {
    List<Integer> larger = new ArrayList<>(team);
    larger.add(member);
    return larger;
  }
}
