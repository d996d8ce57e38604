package org.tutti.core.simplify.congruence;

import org.tutti.core.collections.IntStack;

/**
 * Gates in one list of ints, each named by its offset. A gate is stored as its clauses state it,
 * and has room for its <i>form</i>: the same function over the inputs' representatives, normalised.
 */
final class Gates {
  /** The output is true if all inputs are. */
  static final int AND = 0;

  /** The output is true if an odd number of inputs is. */
  static final int XOR = 1;

  /** The output is the second input if the first is true, and else the third. */
  static final int IF_THEN_ELSE = 2;

  /** Where the header's words are. The inputs follow them, and then the form's inputs. */
  static final int TYPE = 0;

  static final int OUTPUT = 1;
  static final int ARITY = 2;
  static final int FORM_TYPE = 3;
  static final int FORM_OUTPUT = 4;
  static final int FORM_ARITY = 5;
  static final int BUCKET = 6;
  static final int NEXT_IN_BUCKET = 7;
  static final int QUEUED = 8;

  /** Stands where there is no gate or no bucket. */
  static final int NONE = -1;

  private static final int HEADER = 9;

  private final IntStack words = new IntStack();
  private int count;

  /** Drops the gates and their memory. */
  void release() {
    IntStack.release(words);
    count = 0;
  }

  int count() {
    return count;
  }

  int limit() {
    return words.size();
  }

  int next(int gate) {
    return gate + HEADER + 2 * get(gate, ARITY);
  }

  void add(int type, int output, IntStack inputs) {
    int gate = words.size();
    for (int word = 0; word < HEADER; word++) {
      words.push(0);
    }
    set(gate, TYPE, type);
    set(gate, OUTPUT, output);
    set(gate, ARITY, inputs.size());
    set(gate, BUCKET, NONE);
    words.pushAll(inputs.items(), 0, inputs.size());
    words.pushAll(inputs.items(), 0, inputs.size());
    count++;
  }

  int get(int gate, int word) {
    return words.get(gate + word);
  }

  void set(int gate, int word, int value) {
    words.set(gate + word, value);
  }

  int input(int gate, int index) {
    return get(gate, HEADER + index);
  }

  int formInput(int gate, int index) {
    return get(gate, HEADER + get(gate, ARITY) + index);
  }

  void setForm(int gate, int type, int output, IntStack inputs) {
    set(gate, FORM_TYPE, type);
    set(gate, FORM_OUTPUT, output);
    set(gate, FORM_ARITY, inputs.size());
    for (int index = 0; index < inputs.size(); index++) {
      set(gate, HEADER + get(gate, ARITY) + index, inputs.get(index));
    }
  }

  boolean haveSameForm(int first, int second) {
    int arity = get(first, FORM_ARITY);
    boolean same =
        get(first, FORM_TYPE) == get(second, FORM_TYPE) && arity == get(second, FORM_ARITY);
    for (int index = 0; same && index < arity; index++) {
      same = formInput(first, index) == formInput(second, index);
    }
    return same;
  }
}
