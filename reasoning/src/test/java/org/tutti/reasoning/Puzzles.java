package org.tutti.reasoning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.formats.formula.Formula;

/** Structured formulas with known answers. Variables, signs and clauses always come shuffled. */
final class Puzzles {
  private final Random random = new Random(1);
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  private Puzzles() {}

  /** Pigeons in holes that each have room for some, spelled out or with sequential counters. */
  static Formula pigeons(int pigeons, int holes, int room, boolean counters) {
    Puzzles puzzle = new Puzzles();
    int[][] places = puzzle.choices(pigeons, holes);
    for (int hole = 0; hole < holes; hole++) {
      if (counters) {
        puzzle.addCounter(room, column(places, hole));
      } else {
        puzzle.addAtMost(room, column(places, hole));
      }
    }
    return puzzle.shuffled();
  }

  /** As many pigeons as holes, of which one must stay closed. No matching sees the doors. */
  static Formula pigeonsBehindDoors(int holes) {
    Puzzles puzzle = new Puzzles();
    int[][] places = puzzle.choices(holes, holes);
    int[] closed = puzzle.choices(1, holes)[0];
    int[] doors = puzzle.fresh(holes);
    for (int hole = 0; hole < holes; hole++) {
      puzzle.addAtMost(
          1, IntArrayList.newListWith(column(places, hole)).with(-doors[hole]).toArray());
      puzzle.clauses.add(new int[] {-closed[hole], -doors[hole]});
    }
    return puzzle.shuffled();
  }

  /** Dominoes on a board without two opposite corners. */
  static Formula mutilatedChessboard(int side) {
    Puzzles puzzle = new Puzzles();
    IntArrayList[] squares = new IntArrayList[side * side];
    Arrays.setAll(squares, square -> new IntArrayList());
    for (int square = 1; square < squares.length - 1; square++) {
      int right = (square + 1) % side == 0 ? squares.length : square + 1;
      for (int other : new int[] {right, square + side}) {
        if (other < squares.length - 1) {
          squares[square].add(++puzzle.variables);
          squares[other].add(puzzle.variables);
        }
      }
      puzzle.clauses.add(squares[square].toArray());
      puzzle.addAtMost(1, squares[square].toArray());
    }
    return puzzle.shuffled();
  }

  /** Parities at the vertices of two random cycles, in which an edge may be a product of two. */
  static Formula tseitin(int vertices, boolean satisfiable, int products) {
    Puzzles puzzle = new Puzzles();
    int[] order = puzzle.permutation(vertices);
    int[] edges = puzzle.fresh(2 * vertices);
    int[] partners = Arrays.copyOf(puzzle.fresh(products), edges.length);
    for (int vertex = 0; vertex < vertices; vertex++) {
      int[] ends = {
        vertex,
        (vertex + 1) % vertices,
        vertices + order[vertex] - 1,
        vertices + order[vertex] % vertices
      };
      puzzle.addParity(
          Arrays.stream(ends).map(end -> edges[end]).toArray(),
          Arrays.stream(ends).map(end -> partners[end]).toArray(),
          vertex == 0 && !satisfiable);
    }
    return puzzle.shuffled();
  }

  /** A graph that has a clique of some size, and yet a colouring with one colour less. */
  static Formula cliqueAndColouring(int vertices, int size) {
    Puzzles puzzle = new Puzzles();
    int[][] members = puzzle.choices(size, vertices);
    int[][] colours = puzzle.choices(vertices, size - 1);
    for (int one = 0; one < vertices; one++) {
      puzzle.addAtMost(1, column(members, one));
      for (int other = 0; other < one; other++) {
        int edge = ++puzzle.variables;
        for (int pair = 0; pair < size * size; pair++) {
          if (pair / size != pair % size) {
            puzzle.add(edge, -members[pair / size][one], -members[pair % size][other]);
          }
        }
        for (int colour = 0; colour < size - 1; colour++) {
          puzzle.add(-edge, -colours[one][colour], -colours[other][colour]);
        }
      }
    }
    return puzzle.shuffled();
  }

  /** Random 3-SAT, which has no structure. */
  static Formula random(int variables) {
    Puzzles puzzle = new Puzzles();
    puzzle.variables = variables;
    for (int clause = 0; clause < 4 * variables; clause++) {
      int[] chosen = Arrays.copyOf(puzzle.permutation(variables), 3);
      puzzle.add(Arrays.stream(chosen).map(puzzle::eitherSign).toArray());
    }
    return puzzle.shuffled();
  }

  private void add(int... clause) {
    clauses.add(clause);
  }

  private int[] fresh(int count) {
    variables += count;
    return IntStream.rangeClosed(variables - count + 1, variables).toArray();
  }

  private int[][] choices(int rows, int columns) {
    int[][] choices = new int[rows][];
    Arrays.setAll(choices, row -> fresh(columns));
    Collections.addAll(clauses, choices);
    return choices;
  }

  private static int[] column(int[][] rows, int column) {
    return Arrays.stream(rows).mapToInt(row -> row[column]).toArray();
  }

  private void addAtMost(int bound, int[] literals) {
    addSubsets(new int[bound + 1], 0, literals, 0);
  }

  private void addSubsets(int[] clause, int size, int[] literals, int from) {
    if (size == clause.length) {
      add(clause.clone());
      return;
    }
    for (int index = from; index < literals.length; index++) {
      clause[size] = -literals[index];
      addSubsets(clause, size + 1, literals, index + 1);
    }
  }

  private void addCounter(int bound, int[] literals) {
    int[] register = fresh(bound);
    for (int literal : literals) {
      int[] next = fresh(bound);
      add(-literal, next[0]);
      add(-literal, -register[bound - 1]);
      for (int bit = 0; bit < bound; bit++) {
        add(-register[bit], next[bit]);
        if (bit > 0) {
          add(-literal, -register[bit - 1], next[bit]);
        }
      }
      register = next;
    }
  }

  private void addParity(int[] terms, int[] partners, boolean odd) {
    int[] all =
        IntArrayList.newListWith(terms)
            .withAll(IntArrayList.newListWith(partners).select(any -> any != 0))
            .toArray();
    for (int values = 0; values < 1 << all.length; values++) {
      int[] clause = new int[all.length];
      for (int index = 0; index < all.length; index++) {
        clause[index] = (values >> index & 1) == 0 ? all[index] : -all[index];
      }
      IntArrayList falsified = IntArrayList.newListWith(clause);
      boolean sum = false;
      for (int index = 0; index < terms.length; index++) {
        sum ^= falsified.contains(-terms[index]) && !falsified.contains(partners[index]);
      }
      if (sum != odd) {
        add(clause);
      }
    }
  }

  private int eitherSign(int literal) {
    return random.nextBoolean() ? literal : -literal;
  }

  private int[] permutation(int size) {
    return IntArrayList.newListWith(IntStream.rangeClosed(1, size).toArray())
        .shuffleThis(random)
        .toArray();
  }

  private Formula shuffled() {
    int[] names = Arrays.stream(permutation(variables)).map(this::eitherSign).toArray();
    IntUnaryOperator rename = literal -> Integer.signum(literal) * names[Math.abs(literal) - 1];
    Collections.shuffle(clauses, random);
    Formula.Builder builder = new Formula.Builder();
    clauses.forEach(clause -> builder.addClause(Arrays.stream(clause).map(rename).toArray()));
    return builder.build();
  }
}
