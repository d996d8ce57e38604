package org.tutti.checker;

import java.io.IOException;
import java.io.OutputStream;

/** Writes lines of numbers without making a string of each: LRAT files run to gigabytes. */
final class NumberWriter {
  private static final int LONGEST_NUMBER = "-2147483647 ".length();

  private final OutputStream output;
  private final byte[] buffer = new byte[1 << 14];
  private int size;

  NumberWriter(OutputStream output) {
    this.output = output;
  }

  void write(int number) throws IOException {
    makeRoom();
    if (number < 0) {
      buffer[size++] = '-';
    }
    int magnitude = Math.abs(number);
    int last = size;
    for (int rest = magnitude; rest >= 10; rest /= 10) {
      last++;
    }
    for (int index = last; index >= size; index--) {
      buffer[index] = (byte) ('0' + magnitude % 10);
      magnitude /= 10;
    }
    buffer[last + 1] = ' ';
    size = last + 2;
  }

  void writeAll(int[] numbers) throws IOException {
    for (int number : numbers) {
      write(number);
    }
  }

  void writeDeletionMark() throws IOException {
    writePair('d', ' ');
  }

  void closeLine() throws IOException {
    writePair('0', '\n');
  }

  void flush() throws IOException {
    output.write(buffer, 0, size);
    size = 0;
  }

  private void writePair(char first, char second) throws IOException {
    makeRoom();
    buffer[size++] = (byte) first;
    buffer[size++] = (byte) second;
  }

  private void makeRoom() throws IOException {
    if (size + LONGEST_NUMBER > buffer.length) {
      flush();
    }
  }
}
