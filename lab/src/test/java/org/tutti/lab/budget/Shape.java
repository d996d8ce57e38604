package org.tutti.lab.budget;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;

/**
 * Formulas with one extreme part, whose length is in proportion to a width. Beside it stands a
 * small contradiction that takes a search some thousand conflicts.
 */
enum Shape {
  /** Exactly one of the inputs, by a sequential counter. */
  EXACTLY_ONE {
    @Override
    void add(Formula.Builder formula, int width) {
      formula.addClause(all(width, Shape::input));
      for (int index = 1; index < width; index++) {
        formula.addClause(-input(index), input(width + index));
        formula.addClause(-input(width + index), input(width + index + 1));
        formula.addClause(-input(index + 1), -input(width + index));
      }
    }
  },
  /** One gate over all inputs, whose output is in the contradiction. */
  WIDE_AND {
    @Override
    void add(Formula.Builder formula, int width) {
      formula.add(1);
      formula.addClause(all(width, index -> -input(index)));
      IntStream.rangeClosed(1, width).forEach(index -> formula.addClause(-1, input(index)));
    }
  },
  /** One clause, each of whose literals implies a variable of the contradiction. */
  WIDE_OR {
    @Override
    void add(Formula.Builder formula, int width) {
      formula.addClause(all(width, Shape::input));
      for (int index = 1; index <= width; index++) {
        formula.addClause(-input(index), 1 + index % KERNEL);
      }
    }
  },
  /** Not all inputs are equal, which has every symmetry. */
  TWO_WIDE_CLAUSES {
    @Override
    void add(Formula.Builder formula, int width) {
      formula.addClause(all(width, Shape::input));
      formula.addClause(all(width, index -> -input(index)));
    }
  },
  /** One variable in all the clauses, half of which the others subsume. */
  HUB {
    @Override
    void add(Formula.Builder formula, int width) {
      for (int index = 1; index < width; index++) {
        formula.addClause(1, input(index), -input(index + 1));
        formula.addClause(1, input(index), -input(index + 1), 2);
        formula.addClause(-1, -input(index), input(index + 1));
      }
    }
  },
  /** Each input starts one long chain of implications, whose end contradicts that input. */
  FAILING_CHAIN {
    @Override
    void add(Formula.Builder formula, int width) {
      for (int index = 1; index < width; index++) {
        formula.addClause(-input(index), input(width + 1));
        formula.addClause(-input(width + index), input(width + index + 1));
        formula.addClause(-input(2 * width), -input(index), -1);
      }
    }
  },
  /** Once the later inputs are true, each earlier one makes a clause over all of those false. */
  WIDE_CONFLICT {
    @Override
    void add(Formula.Builder formula, int width) {
      formula.add(1);
      formula.add(2);
      formula.addClause(all(width, index -> -input(width + index)));
      for (int index = 1; index <= width; index++) {
        formula.addClause(-input(index), -1);
        formula.addClause(-input(index), -2);
        formula.addClause(input(index), input(width + index), 3);
      }
    }
  },
  /** A chain of XOR gates over all inputs. */
  XOR_CHAIN {
    @Override
    void add(Formula.Builder formula, int width) {
      for (int index = 1; index < width; index++) {
        int sum = input(width + index);
        formula.addClause(-sum, -input(index), -sum - 1);
        formula.addClause(-sum, input(index), sum + 1);
        formula.addClause(sum, -input(index), sum + 1);
        formula.addClause(sum, input(index), -sum - 1);
      }
    }
  },
  /** Many gates over the same two inputs, which are therefore all equal. */
  EQUAL_GATES {
    @Override
    void add(Formula.Builder formula, int width) {
      for (int index = 1; index <= width; index++) {
        formula.addClause(input(index), -1, -2);
        formula.addClause(-input(index), 1);
        formula.addClause(-input(index), 2);
      }
      formula.addClause(all(width, index -> index == 1 ? -input(index) : input(index)));
    }
  },
  /** A square of clauses that differ in one literal each, and are as long as they are many. */
  NEAR_COPIES {
    @Override
    void add(Formula.Builder formula, int width) {
      int side = (int) Math.sqrt(4.0 * width);
      for (int row = 1; row <= side; row++) {
        int negated = row;
        formula.addClause(all(side, index -> index == negated ? -input(index) : input(index)));
      }
    }
  },
  /** At most one of the inputs, pair by pair, and at least one. */
  CLIQUE {
    @Override
    void add(Formula.Builder formula, int width) {
      int size = (int) Math.sqrt(4.0 * width);
      formula.addClause(all(size, Shape::input));
      for (int first = 1; first <= size; first++) {
        for (int second = 1; second < first; second++) {
          formula.addClause(-input(first), -input(second));
        }
      }
    }
  };

  /** The variables of the contradiction, which come first. */
  private static final int KERNEL = 170;

  abstract void add(Formula.Builder formula, int width);

  Formula formula(int width) {
    Formula.Builder formula = new Formula.Builder();
    add(formula, width);
    Random random = new Random(5);
    for (int clause = 0; clause < 4.6 * KERNEL; clause++) {
      IntStream variables = random.ints(1, KERNEL + 1).distinct().limit(3);
      formula.addClause(variables.map(any -> random.nextBoolean() ? any : -any).toArray());
    }
    return formula.build();
  }

  private static int input(int index) {
    return KERNEL + index;
  }

  private static int[] all(int width, IntUnaryOperator literal) {
    return IntStream.rangeClosed(1, width).map(literal).toArray();
  }
}
