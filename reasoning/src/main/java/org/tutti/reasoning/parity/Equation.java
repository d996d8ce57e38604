package org.tutti.reasoning.parity;

import java.util.Arrays;
import java.util.BitSet;
import org.tutti.reasoning.bdd.Diagram;

/** Says that the number of true ones among some ascending variables is odd, or that it is even. */
final class Equation {
  final int[] variables;
  final boolean odd;

  Equation(int[] variables, boolean odd) {
    this.variables = variables;
    this.odd = odd;
  }

  Equation plus(Equation other) {
    int[] sum = new int[variables.length + other.variables.length];
    int size = 0;
    int next = 0;
    for (int variable : variables) {
      while (next < other.variables.length && other.variables[next] < variable) {
        sum[size++] = other.variables[next++];
      }
      if (next < other.variables.length && other.variables[next] == variable) {
        next++;
      } else {
        sum[size++] = variable;
      }
    }
    while (next < other.variables.length) {
      sum[size++] = other.variables[next++];
    }
    return new Equation(Arrays.copyOf(sum, size), odd ^ other.odd);
  }

  /** Returns what is left once some variables are fixed. */
  Equation given(BitSet fixed, BitSet trueVariables) {
    int[] open = new int[variables.length];
    int size = 0;
    boolean openOdd = odd;
    for (int variable : variables) {
      if (fixed.get(variable)) {
        openOdd ^= trueVariables.get(variable);
      } else {
        open[size++] = variable;
      }
    }
    return new Equation(Arrays.copyOf(open, size), openOdd);
  }

  /** Returns the clauses, one for each assignment of the wrong parity. */
  int[][] clauses() {
    int[][] clauses = new int[1 << variables.length][];
    int count = 0;
    for (int pattern = 0; pattern < 1 << variables.length; pattern++) {
      if ((Integer.bitCount(pattern) % 2 == 1) != odd) {
        int[] clause = new int[variables.length];
        for (int place = 0; place < clause.length; place++) {
          clause[place] = 2 * variables[place] + (pattern >> place & 1);
        }
        clauses[count++] = clause;
      }
    }
    return Arrays.copyOf(clauses, count);
  }

  Diagram diagram() {
    return Diagram.parity(variables, odd);
  }
}
