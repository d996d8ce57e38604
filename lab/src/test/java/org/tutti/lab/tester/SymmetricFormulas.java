package org.tutti.lab.tester;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws formulas with symmetries, and formulas that colour refinement takes to have some. */
final class SymmetricFormulas {
  private final Draft draft;

  SymmetricFormulas(Draft draft) {
    this.draft = draft;
  }

  void add() {
    switch (draft.between(0, 3)) {
      case 0 -> addOrbits();
      case 1 -> addRegularColouring();
      default -> addInterchangeableRows();
    }
  }

  /** Closes random clauses under one permutation, which may negate and may have long cycles. */
  private void addOrbits() {
    int[] variables = draft.newVariables(draft.between(4, 24));
    int length = draft.between(2, 4);
    int[] images = variables.clone();
    for (int first = 0; first + length <= variables.length; first += length) {
      for (int step = 0; step < length; step++) {
        images[first + step] = variables[first + (step + 1) % length];
      }
      images[first] *= draft.chance(0.3) ? -1 : 1;
    }
    for (int count = draft.between(2, 5) * variables.length / length; count > 0; count--) {
      int[] start = draft.randomClause(variables, draft.between(3, 4));
      int[] clause = start;
      do {
        draft.add(clause);
        clause =
            Arrays.stream(clause)
                .map(in -> Integer.signum(in) * images[Math.abs(in) - 1])
                .toArray();
      } while (!Arrays.equals(clause, start));
    }
    draft.add(Arrays.copyOf(variables, length));
  }

  /** Every vertex has the same degree, so all look alike though few are. */
  private void addRegularColouring() {
    int colours = draft.between(2, 4);
    int[][] paints = new int[draft.between(5, 12)][];
    Arrays.setAll(paints, vertex -> draft.newVariables(colours));
    boolean functional = draft.chance(0.5);
    for (int[] paint : paints) {
      draft.add(paint);
      draft.addAtMostOne(functional ? paint : new int[0]);
    }
    for (int round = 1; round < colours; round++) {
      int[] next = draft.sample(IntStream.range(0, paints.length).toArray(), paints.length);
      for (int vertex = 0; vertex < paints.length; vertex++) {
        for (int colour = 0; colour < colours && next[vertex] != vertex; colour++) {
          draft.add(-paints[vertex][colour], -paints[next[vertex]][colour]);
        }
      }
    }
  }

  /** States a few clauses of every pair of rows, and wants each column to have a true entry. */
  private void addInterchangeableRows() {
    int columns = draft.between(2, 6);
    int[][] rows = new int[draft.between(2, 5)][];
    Arrays.setAll(rows, row -> draft.newVariables(columns));
    int[] places = IntStream.rangeClosed(1, 2 * columns).toArray();
    for (int count = draft.between(columns, 3 * columns); count > 0; count--) {
      int[] template = draft.randomClause(places, draft.between(2, 4));
      for (int[] first : rows) {
        for (int[] second : rows) {
          if (first[0] != second[0]) {
            draft.add(Arrays.stream(template).map(in -> fill(in, first, second)).toArray());
          }
        }
      }
    }
    for (int column : IntStream.range(0, columns).toArray()) {
      draft.add(Arrays.stream(rows).mapToInt(row -> row[column]).toArray());
    }
  }

  private static int fill(int place, int[] first, int[] second) {
    int index = Math.abs(place) - 1;
    int variable = index < first.length ? first[index] : second[index - first.length];
    return Integer.signum(place) * variable;
  }
}
