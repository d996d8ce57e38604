package org.tutti.portfolio.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.Totalizer;

/**
 * A cost, rewritten as what every model pays plus terms that it may avoid. Weight only moves from
 * the terms to the first part, which so is a lower bound.
 */
final class Reformulation {
  /** A literal that costs its weight. It may say that a totalizer has reached a count. */
  private static final class Term {
    final int literal;
    long weight;
    @Nullable Totalizer totalizer;
    int count;

    Term(int literal) {
      this.literal = literal;
    }
  }

  private final ClauseSink sink;
  private final List<Term> terms = new ArrayList<>();
  private final IntObjectHashMap<Term> byLiteral = new IntObjectHashMap<>();
  private long paid;

  Reformulation(Sum cost, ClauseSink sink) {
    this.sink = sink;
    paid = cost.least();
    for (int index = 0; index < cost.size(); index++) {
      add(cost.literal(index), cost.weight(index));
    }
  }

  /** Returns what every model pays. */
  long paid() {
    return paid;
  }

  void pay(long weight) {
    paid += weight;
  }

  /** Returns what a literal still costs, which may be nothing. */
  long weight(int literal) {
    Term term = byLiteral.get(literal);
    return term == null ? 0 : term.weight;
  }

  /** Returns the literals that still cost at least this, which is positive. */
  int[] literalsFrom(long weight) {
    IntArrayList literals = new IntArrayList();
    for (Term term : terms) {
      if (term.weight >= weight) {
        literals.add(term.literal);
      }
    }
    return literals.toArray();
  }

  /** Returns the greatest weight that a model pays for a term, or 0. */
  long heaviestIn(Valuation model) {
    long heaviest = 0;
    for (Term term : terms) {
      if (term.weight > heaviest && model.holds(term.literal)) {
        heaviest = term.weight;
      }
    }
    return heaviest;
  }

  void add(int literal, long weight) {
    term(literal).weight += weight;
  }

  /** Charges a weight for reaching a count, and the same for each further one. */
  void add(Totalizer totalizer, int count, long weight) {
    if (count <= totalizer.size()) {
      Term term = term(totalizer.atLeast(count, sink));
      term.weight += weight;
      term.totalizer = totalizer;
      term.count = count;
    }
  }

  /**
   * Takes the least weight of some terms from each, and returns it. The caller must account for it.
   * A count that loses weight no longer holds the next one down, which so comes in.
   */
  long takeLeast(int[] literals) {
    long least = Long.MAX_VALUE;
    for (int literal : literals) {
      least = Math.min(least, weight(literal));
    }
    for (int literal : literals) {
      Term term = Objects.requireNonNull(byLiteral.get(literal));
      term.weight -= least;
      if (term.totalizer != null) {
        add(term.totalizer, term.count + 1, least);
      }
    }
    return least;
  }

  /** Makes a term false for good. */
  void forbid(int literal) {
    term(literal).weight = 0;
    sink.demand(-literal);
  }

  private Term term(int literal) {
    Term term = byLiteral.get(literal);
    if (term == null) {
      term = new Term(literal);
      byLiteral.put(literal, term);
      terms.add(term);
    }
    return term;
  }
}
