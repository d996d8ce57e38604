package org.tutti.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.tutti.api.Model;
import org.tutti.api.Objective;
import org.tutti.api.Optimum;
import org.tutti.api.Solver;

/** Colours a map with as few colours as it can. */
public final class GraphColouring {
  private static final List<String> COLOURS = List.of("red", "green", "blue", "yellow", "grey");
  private static final List<String> COUNTRIES =
      List.of("Belgium", "France", "Germany", "Luxembourg", "Netherlands", "Switzerland");
  private static final int[][] BORDERS = {
    {0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 5}, {2, 3}, {2, 4}, {2, 5}
  };

  private GraphColouring() {}

  public static void main(String[] arguments) {
    try (Solver solver = Solver.create()) {
      addRules(solver);
      Objective used = new Objective();
      for (int colour = 0; colour < COLOURS.size(); colour++) {
        used.add(1, solver.or(everywhere(colour)));
      }
      Optimum fewest = solver.minimize(used);
      System.out.println("The map needs " + fewest.cost() + " colours.");
      print(fewest.result().model());
    }
  }

  private static int variable(int country, int colour) {
    return country * COLOURS.size() + colour + 1;
  }

  private static void addRules(Solver solver) {
    for (int country = 0; country < COUNTRIES.size(); country++) {
      int first = variable(country, 0);
      solver.addExactly(1, IntStream.range(first, first + COLOURS.size()).toArray());
    }
    for (int[] border : BORDERS) {
      for (int colour = 0; colour < COLOURS.size(); colour++) {
        solver.addClause(-variable(border[0], colour), -variable(border[1], colour));
      }
    }
  }

  private static int[] everywhere(int colour) {
    return IntStream.range(0, COUNTRIES.size()).map(country -> variable(country, colour)).toArray();
  }

  private static void print(Model model) {
    for (int country = 0; country < COUNTRIES.size(); country++) {
      for (int colour = 0; colour < COLOURS.size(); colour++) {
        if (model.holds(variable(country, colour))) {
          System.out.println(COUNTRIES.get(country) + ": " + COLOURS.get(colour));
        }
      }
    }
  }
}
