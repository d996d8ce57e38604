package org.tutti.lab.tester;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Draws demands and capacities that are about in balance, in several encodings. */
final class CountingFormulas {
  private final Draft draft;
  private final double counters;

  CountingFormulas(Draft draft) {
    this.draft = draft;
    counters = draft.between(0, 2) / 2.0;
  }

  void add() {
    switch (draft.between(0, 3)) {
      case 0 -> addBoard();
      case 1 -> addTwoPartitions();
      default -> addAssignment();
    }
  }

  /** Pigeons go into holes. The holes may share rooms, which a matching cannot see. */
  private void addAssignment() {
    int room = draft.between(1, 2);
    IntArrayList[] holes = lists(draft.between(2, 6 - room));
    boolean layered = room == 1 && draft.chance(0.5);
    int places = layered ? holes.length - 1 : room * holes.length;
    for (int pigeon = places + draft.between(0, 1); pigeon > 0; pigeon--) {
      IntArrayList choices = new IntArrayList();
      for (IntArrayList hole : holes) {
        if (choices.isEmpty() || draft.chance(0.9)) {
          choices.add(draft.newVariable());
          hole.add(choices.getLast());
        }
      }
      draft.add(choices.toArray());
      addAtMost(draft.chance(0.3) ? 1 : choices.size(), choices.toArray());
    }
    int[] open = draft.newVariables(layered ? holes.length : 0);
    for (int hole = 0; hole < holes.length; hole++) {
      addAtMost(room, (layered ? holes[hole].with(-open[hole]) : holes[hole]).toArray());
    }
    addAtMost(places, open);
  }

  /** Dominoes cover a board from which two squares are missing. */
  private void addBoard() {
    int width = draft.between(3, 5);
    IntArrayList[] squares = lists(4 * width);
    int[] gaps = draft.sample(IntStream.range(0, squares.length).toArray(), 2);
    for (int square = 0; square < squares.length; square++) {
      int right = (square + 1) % width == 0 ? squares.length : square + 1;
      for (int other : new int[] {right, square + width}) {
        boolean missing = IntArrayList.newListWith(gaps).containsAny(square, other);
        if (other < squares.length && !missing) {
          squares[square].add(draft.newVariable());
          squares[other].add(squares[square].getLast());
        }
      }
    }
    for (IntArrayList dominoes : squares) {
      if (!dominoes.isEmpty()) {
        draft.add(dominoes.toArray());
        addAtMost(1, dominoes.toArray());
      }
    }
  }

  /** At most half are true by one partition into fours, and at most half false by another. */
  private void addTwoPartitions() {
    int[] variables = draft.newVariables(4 * draft.between(2, 5) + draft.between(0, 1));
    for (int sign : new int[] {1, -1}) {
      int[] literals =
          Arrays.stream(draft.sample(variables, variables.length)).map(in -> sign * in).toArray();
      for (int from = 0; from + 4 <= literals.length; from += 4) {
        int to = from + 8 > literals.length ? literals.length : from + 4;
        addAtMost(2, Arrays.copyOfRange(literals, from, to));
      }
    }
  }

  private void addAtMost(int bound, int[] literals) {
    if (bound < literals.length && draft.chance(counters)) {
      addCounter(bound, literals);
      return;
    }
    for (int subset = 0; subset < 1 << literals.length; subset++) {
      int chosen = subset;
      if (Integer.bitCount(subset) == bound + 1) {
        draft.add(
            IntStream.range(0, literals.length)
                .filter(index -> (chosen >> index & 1) != 0)
                .map(index -> -literals[index])
                .toArray());
      }
    }
  }

  /** A sequential counter: a register's i-th bit says that more than i inputs so far are true. */
  private void addCounter(int bound, int[] literals) {
    int[] register = draft.newVariables(bound);
    draft.add(-literals[0], register[0]);
    for (int index = 1; index < literals.length - 1; index++) {
      int[] next = draft.newVariables(bound);
      draft.add(-literals[index], next[0]);
      draft.add(-literals[index], -register[bound - 1]);
      for (int bit = 0; bit < bound; bit++) {
        draft.add(-register[bit], next[bit]);
        if (bit > 0) {
          draft.add(-literals[index], -register[bit - 1], next[bit]);
        }
      }
      register = next;
    }
    draft.add(-literals[literals.length - 1], -register[bound - 1]);
  }

  private static IntArrayList[] lists(int count) {
    IntArrayList[] lists = new IntArrayList[count];
    Arrays.setAll(lists, index -> new IntArrayList());
    return lists;
  }
}
