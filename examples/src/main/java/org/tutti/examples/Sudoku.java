package org.tutti.examples;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tutti.api.Model;
import org.tutti.api.Solver;

/** Solves a Sudoku, and finds out whether the solution is the only one. */
public final class Sudoku {
  private static final String PUZZLE =
      "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

  private Sudoku() {}

  /** Takes a puzzle, row by row, with a dot for each empty cell. */
  public static void main(String[] arguments) {
    String puzzle = arguments.length > 0 ? arguments[0] : PUZZLE;
    if (!puzzle.matches("[1-9.]{81}")) {
      throw new IllegalArgumentException("a puzzle is 81 dots and digits from 1 to 9");
    }
    try (Solver solver = Solver.create()) {
      addRules(solver);
      for (int cell = 0; cell < 81; cell++) {
        if (puzzle.charAt(cell) != '.') {
          solver.addClause(variable(cell / 9, cell % 9, puzzle.charAt(cell) - '1'));
        }
      }
      List<Model> solutions = solver.models().limit(2).toList();
      if (solutions.isEmpty()) {
        System.out.println("There is no solution.");
      } else {
        print(solutions.get(0));
        System.out.println(solutions.size() == 1 ? "It is the only one." : "There are others.");
      }
    }
  }

  /** Says that a digit stands in a cell. All three count from 0. */
  private static int variable(int row, int column, int digit) {
    return 81 * row + 9 * column + digit + 1;
  }

  private static void addRules(Solver solver) {
    for (int pair = 0; pair < 81; pair++) {
      int first = pair / 9;
      int second = pair % 9;
      exactlyOne(solver, digit -> variable(first, second, digit));
      exactlyOne(solver, column -> variable(first, column, second));
      exactlyOne(solver, row -> variable(row, first, second));
      exactlyOne(
          solver, place -> variable(first / 3 * 3 + place / 3, first % 3 * 3 + place % 3, second));
    }
  }

  private static void exactlyOne(Solver solver, IntUnaryOperator nineVariables) {
    solver.addExactly(1, IntStream.range(0, 9).map(nineVariables).toArray());
  }

  private static void print(Model model) {
    for (int row = 0; row < 9; row++) {
      for (int column = 0; column < 9; column++) {
        for (int digit = 0; digit < 9; digit++) {
          if (model.holds(variable(row, column, digit))) {
            System.out.print(digit + 1);
          }
        }
      }
      System.out.println();
    }
  }
}
