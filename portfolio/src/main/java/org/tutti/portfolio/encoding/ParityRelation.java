package org.tutti.portfolio.encoding;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Says that an odd or an even number of some distinct variables is true. */
public final class ParityRelation implements Relation {
  /** A parity of n literals takes 2^(n-1) clauses, so longer ones are cut. */
  private static final int MOST_DIRECT = 4;

  private final int[] variables;
  private final boolean odd;

  private ParityRelation(int[] variables, boolean odd) {
    this.variables = variables;
    this.odd = odd;
  }

  /** Says that an odd number of these literals is true, each counted as often as it is given. */
  public static ParityRelation odd(int[] literals) {
    boolean odd = true;
    int[] sorted = new int[literals.length];
    for (int index = 0; index < literals.length; index++) {
      odd ^= literals[index] < 0;
      sorted[index] = Math.abs(literals[index]);
    }
    Arrays.sort(sorted);
    int count = 0;
    for (int variable : sorted) {
      if (count > 0 && sorted[count - 1] == variable) {
        count--;
      } else {
        sorted[count++] = variable;
      }
    }
    return new ParityRelation(Arrays.copyOf(sorted, count), odd);
  }

  public int[] variables() {
    return variables.clone();
  }

  @Override
  public boolean holdsIn(IntPredicate holds) {
    boolean found = false;
    for (int variable : variables) {
      found ^= holds.test(variable);
    }
    return found == odd;
  }

  @Override
  public ParityRelation renamed(IntUnaryOperator names) {
    return new ParityRelation(Arrays.stream(variables).map(names).toArray(), odd);
  }

  @Override
  public void encode(ClauseSink sink) {
    IntArrayList queue = new IntArrayList(variables.clone());
    int next = 0;
    while (queue.size() - next > MOST_DIRECT) {
      int[] inputs = new int[MOST_DIRECT - 1];
      for (int index = 0; index < inputs.length; index++) {
        inputs[index] = queue.get(next++);
      }
      queue.add(output(inputs, sink));
    }
    writeDirectly(Arrays.copyOfRange(queue.toArray(), next, queue.size()), odd, sink::demand);
  }

  /** Returns a new variable that is true where an odd number of a few literals is. */
  static int output(int[] inputs, ClauseSink sink) {
    int output = sink.newVariable();
    writeDirectly(IntArrays.joined(inputs, output), /* odd= */ false, sink::define);
    return output;
  }

  /** Excludes each assignment of the wrong parity. */
  private static void writeDirectly(int[] literals, boolean odd, Consumer<int[]> clauses) {
    for (int trueOnes = 0; trueOnes < 1 << literals.length; trueOnes++) {
      if ((Integer.bitCount(trueOnes) % 2 == 1) != odd) {
        int[] clause = new int[literals.length];
        for (int index = 0; index < clause.length; index++) {
          clause[index] = (trueOnes >> index & 1) != 0 ? -literals[index] : literals[index];
        }
        clauses.accept(clause);
      }
    }
  }
}
