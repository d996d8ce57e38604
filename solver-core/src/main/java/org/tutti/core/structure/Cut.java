package org.tutti.core.structure;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.Formula;

/**
 * How a partition cuts the clauses: its modularity and its bridges. Both are read from the clauses,
 * so they are exact even where the partition was found on a thinned graph.
 */
final class Cut {
  private final int[] communities;
  private final BitSet bridges = new BitSet();

  /** Each clause weighs 1, and spreads twice that over the communities of its variables. */
  private final double[] strengths;

  private double inside;
  private long clauses;

  // The clause in hand: its distinct variables, and how many are in each community.
  private final IntStack variables = new IntStack();
  private final boolean[] listed;
  private final int[] counts;

  Cut(Formula formula, int[] communities, int count, WorkMeter meter) {
    this.communities = communities;
    strengths = new double[count + 1];
    counts = new int[count + 1];
    listed = new boolean[communities.length];
    for (int position = 0; position < formula.length(); position++) {
      meter.spend(1);
      int variable = Math.abs(formula.at(position));
      if (variable == 0) {
        closeClause();
      } else if (!listed[variable]) {
        listed[variable] = true;
        variables.push(variable);
        counts[communities[variable]]++;
      }
    }
  }

  BitSet bridges() {
    return bridges;
  }

  /** Returns the share of the weight inside communities, less the share that chance would give. */
  double modularity() {
    if (clauses == 0) {
      return 0;
    }
    double modularity = inside / (double) clauses;
    for (double strength : strengths) {
      double share = strength / (double) (2 * clauses);
      modularity -= share * share;
    }
    return modularity;
  }

  private void closeClause() {
    int size = variables.size();
    if (size > 1) {
      clauses++;
      for (int index = 0; index < size; index++) {
        int variable = variables.get(index);
        int fellows = counts[communities[variable]];
        inside += (fellows - 1.0) / size / (size - 1);
        strengths[communities[variable]] += 2.0 / size;
        if (fellows < size) {
          bridges.set(variable);
        }
      }
    }
    while (!variables.isEmpty()) {
      int variable = variables.pop();
      listed[variable] = false;
      counts[communities[variable]] = 0;
    }
  }
}
