package org.tutti.core.retention.predictor;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.forest.Features;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;

/** The {@code feat.*} features, from one pass over a solver's attached, irredundant clauses. */
final class FormulaFeatures {
  private final int[] occurrences;
  private final int[] hornOccurrences;
  private final Spread sizes = new Spread();
  private int binaries;
  private int ternaries;
  private int horns;

  private FormulaFeatures(int variables) {
    occurrences = new int[2 * variables];
    hornOccurrences = new int[variables];
  }

  static void measure(Variables variables, ClauseArena arena, LiteralLists lists, float[] vector) {
    FormulaFeatures features = new FormulaFeatures(variables.count());

    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        features.count(arena.words(), arena.start(clause), arena.size(clause));
      }
    }
    features.countBinaries(lists);
    features.write(vector);
  }

  private void countBinaries(LiteralLists lists) {
    int[] pair = new int[2];
    for (int literal = 0; literal < occurrences.length; literal++) {
      for (int position = lists.start(literal); position < lists.end(literal); position++) {
        if (lists.clauseAt(position) == Watches.BINARY && lists.tagAt(position) > literal) {
          pair[0] = literal;
          pair[1] = lists.tagAt(position);
          count(pair, 0, 2);
        }
      }
    }
  }

  private void count(int[] literals, int from, int size) {
    sizes.add(size);
    binaries += size == 2 ? 1 : 0;
    ternaries += size == 3 ? 1 : 0;
    int positives = 0;
    for (int position = from; position < from + size; position++) {
      occurrences[literals[position]]++;
      positives += 1 - Literals.sign(literals[position]);
    }
    if (positives <= 1) {
      horns++;
      for (int position = from; position < from + size; position++) {
        hornOccurrences[Literals.variable(literals[position])]++;
      }
    }
  }

  private void write(float[] vector) {
    Spread totals = new Spread();
    Spread balances = new Spread();
    Spread hornShares = new Spread();
    for (int variable = 0; variable < hornOccurrences.length; variable++) {
      int positives = occurrences[positive(variable)];
      double total = (double) positives + occurrences[negative(variable)];
      if (total > 0) {
        totals.add(total);
        balances.add(Math.abs(2 * positives / total - 1));
        hornShares.add(hornOccurrences[variable] / total);
      }
    }
    float clauses = Math.max(1, sizes.count);
    vector[Features.VARIABLES] = totals.count;
    vector[Features.CLAUSES] = sizes.count;
    vector[Features.CLAUSES_PER_VARIABLE] = clauses / Math.max(1, totals.count);
    vector[Features.BINARY_SHARE] = binaries / clauses;
    vector[Features.TERNARY_SHARE] = ternaries / clauses;
    vector[Features.HORN_SHARE] = horns / clauses;
    sizes.write(vector, Features.CLAUSE_SIZES);
    totals.write(vector, Features.OCCURRENCES);
    balances.write(vector, Features.BALANCES);
    hornShares.write(vector, Features.HORN_OCCURRENCES);
  }

  private static final class Spread {
    private int count;
    private double min = Double.MAX_VALUE;
    private double max;
    private double sum;
    private double squares;

    void add(double value) {
      count++;
      min = Math.min(min, value);
      max = Math.max(max, value);
      sum += value;
      squares += value * value;
    }

    void write(float[] vector, int first) {
      if (count > 0) {
        double mean = sum / count;
        vector[first] = (float) min;
        vector[first + 1] = (float) max;
        vector[first + 2] = (float) mean;
        vector[first + 3] = (float) Math.sqrt(Math.max(0, squares / count - mean * mean));
      }
    }
  }
}
