package org.tutti.reasoning.simulation;

/**
 * Gates on 1,024 bits at once. A sign of -1 negates an operand, and 0 leaves it. The loops are
 * written out because the quick compiler unrolls none, and then checks each array's bounds once.
 */
final class Lanes {
  /** How many inputs take all their values in one run. */
  static final int INPUTS = 10;

  static final int WORDS = 16;

  private Lanes() {}

  /** Gives each lane the value that it has for one of the inputs: that bit of its number. */
  static void spell(long[] target, int input) {
    int inWord = Netlist.COLUMNS.length;
    for (int word = 0; word < WORDS; word++) {
      target[word] = input < inWord ? Netlist.COLUMNS[input] : -(word >> (input - inWord) & 1);
    }
  }

  /** Returns the number of the first true lane, or -1. */
  static int first(long[] lanes) {
    for (int word = 0; word < WORDS; word++) {
      if (lanes[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(lanes[word]);
      }
    }
    return -1;
  }

  static void and(long[] target, long[] left, long leftSign, long[] right, long rightSign) {
    target[0] = (left[0] ^ leftSign) & (right[0] ^ rightSign);
    target[1] = (left[1] ^ leftSign) & (right[1] ^ rightSign);
    target[2] = (left[2] ^ leftSign) & (right[2] ^ rightSign);
    target[3] = (left[3] ^ leftSign) & (right[3] ^ rightSign);
    target[4] = (left[4] ^ leftSign) & (right[4] ^ rightSign);
    target[5] = (left[5] ^ leftSign) & (right[5] ^ rightSign);
    target[6] = (left[6] ^ leftSign) & (right[6] ^ rightSign);
    target[7] = (left[7] ^ leftSign) & (right[7] ^ rightSign);
    target[8] = (left[8] ^ leftSign) & (right[8] ^ rightSign);
    target[9] = (left[9] ^ leftSign) & (right[9] ^ rightSign);
    target[10] = (left[10] ^ leftSign) & (right[10] ^ rightSign);
    target[11] = (left[11] ^ leftSign) & (right[11] ^ rightSign);
    target[12] = (left[12] ^ leftSign) & (right[12] ^ rightSign);
    target[13] = (left[13] ^ leftSign) & (right[13] ^ rightSign);
    target[14] = (left[14] ^ leftSign) & (right[14] ^ rightSign);
    target[15] = (left[15] ^ leftSign) & (right[15] ^ rightSign);
  }

  static void xor(long[] target, long[] left, long[] right) {
    target[0] = left[0] ^ right[0];
    target[1] = left[1] ^ right[1];
    target[2] = left[2] ^ right[2];
    target[3] = left[3] ^ right[3];
    target[4] = left[4] ^ right[4];
    target[5] = left[5] ^ right[5];
    target[6] = left[6] ^ right[6];
    target[7] = left[7] ^ right[7];
    target[8] = left[8] ^ right[8];
    target[9] = left[9] ^ right[9];
    target[10] = left[10] ^ right[10];
    target[11] = left[11] ^ right[11];
    target[12] = left[12] ^ right[12];
    target[13] = left[13] ^ right[13];
    target[14] = left[14] ^ right[14];
    target[15] = left[15] ^ right[15];
  }
}
