package org.tutti.checker;

import java.io.IOException;
import java.util.Arrays;
import org.tutti.formats.formula.Formula;

/** The clause that was read last, in dense literals, in its order but without repetitions. */
final class ClauseBuffer {
  private static final int LITERALS_SHOWN = 12;

  private final DenseVariables variables;
  private int[] literals = new int[16];
  private int size;
  private boolean[] present;

  ClauseBuffer(DenseVariables variables) {
    this.variables = variables;
    present = new boolean[variables.literalLimit()];
  }

  /** Writes a clause for a message, abridged if it is long. */
  static String describe(int[] dimacsLiterals) {
    StringBuilder text = new StringBuilder("'");
    for (int index = 0; index < Math.min(dimacsLiterals.length, LITERALS_SHOWN); index++) {
      text.append(dimacsLiterals[index]).append(' ');
    }
    return text.append(dimacsLiterals.length > LITERALS_SHOWN ? "... 0'" : "0'").toString();
  }

  String describe() {
    return describe(Arrays.stream(literals, 0, size).map(variables::toDimacs).toArray());
  }

  void read(StepScanner scanner) throws IOException, Rejection {
    clear();
    for (int literal = scanner.literal(); literal != 0; literal = scanner.literal()) {
      add(literal);
    }
  }

  /** Reads the clause that starts at a position, and returns where the next one starts. */
  int read(Formula formula, int start) {
    clear();
    int position = start;
    while (formula.at(position) != 0) {
      add(formula.at(position++));
    }
    return position + 1;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return literals[index];
  }

  boolean contains(int literal) {
    return present[literal];
  }

  int[] toArray() {
    return Arrays.copyOf(literals, size);
  }

  /** Returns a hash that does not depend on the order of the literals. */
  int hash() {
    long sum = 0;
    for (int index = 0; index < size; index++) {
      long mixed = literals[index] * 0x9e3779b97f4a7c15L;
      sum += (mixed ^ (mixed >>> 29)) * mixed;
    }
    return (int) (sum >>> 32);
  }

  private void clear() {
    while (size > 0) {
      present[literals[--size]] = false;
    }
  }

  private void add(int dimacsLiteral) {
    int literal = variables.fromDimacs(dimacsLiteral);
    if (literal >= present.length) {
      present = Arrays.copyOf(present, 2 * variables.literalLimit());
    }
    if (!present[literal]) {
      if (size == literals.length) {
        literals = Arrays.copyOf(literals, 2 * size);
      }
      present[literal] = true;
      literals[size++] = literal;
    }
  }
}
