package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;

/** Writes formulas and models as DIMACS text. Streams are flushed, not closed. */
public final class DimacsWriter {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int MODEL_LINE_LENGTH = 78;
  private static final int LONGEST_NUMBER = 11;

  private final OutputStream output;
  private final byte[] buffer;
  private int size;
  private int column = 1;

  /** Sizes the buffer by the numbers to come, since small models may come by the million. */
  private DimacsWriter(OutputStream output, int numbers) {
    buffer = new byte[(int) Math.min(BUFFER_SIZE, (numbers + 2L) * LONGEST_NUMBER)];
    this.output = output;
  }

  /** Writes the header, then one clause a line. */
  public static void write(Formula formula, OutputStream output) throws IOException {
    String header = "p cnf " + formula.variables() + " " + formula.clauses() + "\n";
    output.write(header.getBytes(US_ASCII));
    DimacsWriter writer = new DimacsWriter(output, formula.length());
    for (int position = 0; position < formula.length(); position++) {
      int literal = formula.at(position);
      writer.number(literal);
      writer.character(literal == 0 ? '\n' : ' ');
    }
    writer.flush();
  }

  /** Writes the SAT Competition's {@code v} lines: every variable's true literal, then 0. */
  public static void write(Valuation model, OutputStream output) throws IOException {
    DimacsWriter writer = new DimacsWriter(output, model.variables());
    writer.character('v');
    for (int variable = 1; variable <= model.variables(); variable++) {
      writer.value(model.literal(variable));
    }
    writer.endValues();
  }

  /** Writes the same for some of the variables. */
  public static void write(Valuation model, int[] variables, OutputStream output)
      throws IOException {
    DimacsWriter writer = new DimacsWriter(output, variables.length);
    writer.character('v');
    for (int variable : variables) {
      writer.value(model.literal(variable));
    }
    writer.endValues();
  }

  private void value(int literal) throws IOException {
    int width = 1 + width(literal);
    if (column + width > MODEL_LINE_LENGTH) {
      character('\n');
      character('v');
      column = 1;
    }
    character(' ');
    number(literal);
    column += width;
  }

  private void endValues() throws IOException {
    value(0);
    character('\n');
    flush();
  }

  private static int width(int number) {
    int width = number < 0 ? 2 : 1;
    for (int rest = Math.abs(number); rest >= 10; rest /= 10) {
      width++;
    }
    return width;
  }

  private void number(int number) throws IOException {
    reserve(LONGEST_NUMBER);
    buffer[size] = '-'; // The first digit overwrites it unless the number is negative.
    size += width(number);
    int at = size;
    int rest = Math.abs(number);
    do {
      buffer[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
  }

  private void character(char character) throws IOException {
    reserve(1);
    buffer[size++] = (byte) character;
  }

  private void reserve(int bytes) throws IOException {
    if (size + bytes > buffer.length) {
      flush();
    }
  }

  private void flush() throws IOException {
    output.write(buffer, 0, size);
    output.flush();
    size = 0;
  }
}
