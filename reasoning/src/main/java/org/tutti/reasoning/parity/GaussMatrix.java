package org.tutti.reasoning.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.Hashing;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.reasoning.base.TickBudget;

/**
 * Gauss-Jordan elimination on the equations of one connected component.
 *
 * <p>A row is a bit set: the variables' columns, the right-hand side, and from the next word on one
 * bit for each equation that was added into it.
 */
final class GaussMatrix {
  /** A sum of equations, and which they are. */
  record Consequence(Equation equation, List<Equation> premises) {}

  private static final int WORD_SHIFT = 6;

  private final List<Equation> equations;
  private final TickBudget budget;
  private final int[] variables;
  private final int columns;
  private final int historyWord;
  private final int words;

  /** The row whose lowest column this is, or an empty array. */
  private final long[][] pivots;

  private final List<Consequence> consequences = new ArrayList<>();

  GaussMatrix(LinearPart part, TickBudget budget) {
    equations = part.equations;
    variables = part.variables;
    this.budget = budget;
    columns = variables.length;
    historyWord = (columns >> WORD_SHIFT) + 1;
    words = historyWord + (equations.size() >> WORD_SHIFT) + 1;
    pivots = new long[columns][];
    Arrays.fill(pivots, new long[0]);
  }

  /** Brings the rows into echelon form. Returns false after a contradiction or out of ticks. */
  boolean triangulate() {
    for (int index = 0; index < equations.size(); index++) {
      long[] row = rowOf(index);
      int column = nextColumn(row, 0);
      while (column < columns && isPivot(column)) {
        add(pivots[column], row, column);
        column = nextColumn(row, column);
      }
      if (column < columns) {
        pivots[column] = row;
      } else if (get(row, columns)) {
        note(row);
        return false;
      }
      if (budget.isSpent()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the literals of a solution of the triangulated system. */
  int[] solution() {
    long[] values = new long[historyWord];
    int[] literals = new int[columns];
    flip(values, columns);
    for (int column = columns - 1; column >= 0; column--) {
      long sum = 0;
      for (int word = 0; word < historyWord && isPivot(column); word++) {
        sum ^= values[word] & pivots[column][word];
      }
      budget.scan(historyWord);
      if (Long.bitCount(sum) % 2 == 1) {
        flip(values, column);
      }
      literals[column] = 2 * variables[column] + (get(values, column) ? 0 : 1);
    }
    return literals;
  }

  /** Reduces the triangulated rows, and notes those that are units or equivalences, or pair up. */
  void findShortRows() {
    KeySorter byTail = new KeySorter();
    for (int pivot = columns - 1; pivot >= 0 && !budget.isSpent(); pivot--) {
      if (!isPivot(pivot)) {
        continue;
      }
      long[] row = pivots[pivot];
      long tail = 0;
      int tailSize = 0;
      for (int column = nextColumn(row, pivot + 1);
          column < columns;
          column = nextColumn(row, column + 1)) {
        if (isPivot(column)) {
          add(pivots[column], row, column);
        } else {
          tail += Hashing.mix(column);
          tailSize++;
        }
      }
      budget.scan(historyWord + tailSize);
      if (tailSize <= 1) {
        note(row);
      } else {
        byTail.add((int) tail, pivot);
      }
    }
    pairEqualTails(byTail);
  }

  private void pairEqualTails(KeySorter byTail) {
    byTail.sort();
    for (int index = 1; index < byTail.size() && !budget.isSpent(); index++) {
      if (byTail.key(index) == byTail.key(index - 1)) {
        long[] sum = pivots[byTail.item(index)].clone();
        add(pivots[byTail.item(index - 1)], sum, 0);
        note(sum);
      }
    }
  }

  /** Returns the contradiction, or the units and equivalences, that have been found. */
  List<Consequence> consequences() {
    return consequences;
  }

  private void note(long[] row) {
    IntStack terms = new IntStack();
    for (int column = nextColumn(row, 0); column < columns; column = nextColumn(row, column + 1)) {
      terms.push(variables[column]);
    }
    List<Equation> premises = new ArrayList<>();
    BitSet history = BitSet.valueOf(Arrays.copyOfRange(row, historyWord, words));
    boolean beyondEquivalences = terms.isEmpty();
    for (int index = history.nextSetBit(0); index >= 0; index = history.nextSetBit(index + 1)) {
      premises.add(equations.get(index));
      beyondEquivalences |= equations.get(index).variables.length > 2;
    }
    budget.scan(2L * words + premises.size());
    // The engine follows chains of equivalences by itself.
    if (terms.size() <= 2 && beyondEquivalences) {
      Equation sum = new Equation(Arrays.copyOf(terms.items(), terms.size()), get(row, columns));
      consequences.add(new Consequence(sum, premises));
    }
  }

  private long[] rowOf(int index) {
    long[] row = new long[words];
    for (int variable : equations.get(index).variables) {
      flip(row, Arrays.binarySearch(variables, variable));
    }
    if (equations.get(index).odd) {
      flip(row, columns);
    }
    flip(row, (historyWord << WORD_SHIFT) + index);
    budget.scan(words);
    return row;
  }

  private boolean isPivot(int column) {
    return pivots[column].length > 0;
  }

  /** Adds a row, which has no column below the given one, into another. */
  private void add(long[] source, long[] target, int firstColumn) {
    for (int word = firstColumn >> WORD_SHIFT; word < words; word++) {
      target[word] ^= source[word];
    }
    budget.scan(words / 2);
  }

  /** Returns the row's first column from this one on, or a number that is no column. */
  private int nextColumn(long[] row, int from) {
    int word = from >> WORD_SHIFT;
    long bits = row[word] & (-1L << from);
    while (bits == 0 && ++word < historyWord) {
      bits = row[word];
    }
    return (word << WORD_SHIFT) + Long.numberOfTrailingZeros(bits);
  }

  private static boolean get(long[] row, int bit) {
    return (row[bit >> WORD_SHIFT] >>> bit & 1) != 0;
  }

  private static void flip(long[] row, int bit) {
    row[bit >> WORD_SHIFT] ^= 1L << bit;
  }
}
