package org.tutti.core.structure;

import org.tutti.formats.formula.Formula;

/**
 * Lists the pairs of variables that share a clause, with a bound on what a long clause adds.
 *
 * <p>A short clause gives all its pairs. A long one is read as a ring in which each variable has a
 * few chords of geometrically growing length, so that any two are still only a few steps apart. The
 * pairs of one clause weigh 1 together.
 */
final class ClausePairs implements Pairs {
  static final int LONGEST_CLIQUE = 16;
  static final int CHORDS = 4;

  private final Formula formula;
  private final WorkMeter meter;
  private final int longestClique;

  ClausePairs(Formula formula, WorkMeter meter) {
    this(formula, LONGEST_CLIQUE, meter);
  }

  ClausePairs(Formula formula, int longestClique, WorkMeter meter) {
    this.longestClique = longestClique;
    this.formula = formula;
    this.meter = meter;
  }

  /** Returns a bound on the number of pairs, in one pass that does not list them. */
  long count() {
    long pairs = 0;
    for (int start = 0; start < formula.length(); ) {
      int size = sizeAt(start);
      pairs += size <= longestClique ? size * (size - 1L) / 2 : (long) size * CHORDS;
      start += size + 1;
    }
    return pairs;
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int start = 0; start < formula.length(); ) {
      int size = sizeAt(start);
      if (size <= longestClique) {
        clique(start, size, visitor);
      } else {
        ring(start, size, visitor);
      }
      start += size + 1;
    }
  }

  private int sizeAt(int start) {
    int end = start;
    while (formula.at(end) != 0) {
      end++;
    }
    meter.spend(end - start + 1);
    return end - start;
  }

  private void clique(int start, int size, Visitor visitor) {
    float weight = 2f / size / (size - 1);
    for (int first = 0; first < size; first++) {
      for (int second = first + 1; second < size; second++) {
        pair(start + first, start + second, weight, visitor);
      }
    }
  }

  private void ring(int start, int size, Visitor visitor) {
    float weight = 1f / size / CHORDS;
    for (int chord = 0; chord < CHORDS; chord++) {
      // StrictMath gives the same graph on every machine.
      int reach = (int) StrictMath.pow(size, (double) chord / CHORDS);
      for (int first = 0; first < size; first++) {
        pair(start + first, start + (first + reach) % size, weight, visitor);
      }
    }
  }

  private void pair(int firstPosition, int secondPosition, float weight, Visitor visitor) {
    int first = Math.abs(formula.at(firstPosition));
    int second = Math.abs(formula.at(secondPosition));
    meter.spend(2);
    if (first != second) {
      visitor.visit(first, second, weight);
    }
  }
}
