package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * The content of an extension file: the way from a simplified formula's models to the input's.
 *
 * <p>The first line is {@code tutti-extension VERSION INPUT_VARIABLES STEPS CHECKSUM}. DIMACS
 * follows: one clause that lists the origins, then the steps, then the simplified formula. Version
 * 1 has no checksum.
 *
 * @param simplified is kept so that a model of some other formula is refused
 */
public record Extension(Formula simplified, Reconstruction reconstruction) {
  private static final String SIGNATURE = "tutti-extension";
  private static final int VERSION = 2;
  private static final int VERSION_WITHOUT_CHECKSUM = 1;
  private static final int LONGEST_FIRST_LINE = 200;
  private static final int CHECKSUM_BLOCK = 1 << 12;

  public void write(OutputStream output) throws IOException {
    Formula steps = reconstruction.steps();
    Formula.Builder body = new Formula.Builder();
    body.addClause(reconstruction.origins());
    copy(steps, 0, steps.clauses(), body);
    copy(simplified, 0, simplified.clauses(), body);
    Formula numbers = body.build();
    String sizes = reconstruction.inputVariables() + " " + steps.clauses();
    String checksum = checksum(reconstruction.inputVariables(), steps.clauses(), numbers);
    String firstLine = SIGNATURE + " " + VERSION + " " + sizes + " " + checksum + "\n";
    output.write(firstLine.getBytes(US_ASCII));
    DimacsWriter.write(numbers, output);
  }

  public static Extension read(Path file) throws IOException {
    try (PushbackInputStream input = new PushbackInputStream(Inputs.text(Inputs.open(file)))) {
      Words words = new Words(new ByteArrayInputStream(firstLine(input)));
      if (!words.next().equals(SIGNATURE)) {
        throw new InputException(file + ": not an extension file; 'tutti simplify' writes one");
      }
      String version = words.next();
      boolean checked = Words.parseNumber(version) == VERSION;
      if (!checked && Words.parseNumber(version) != VERSION_WITHOUT_CHECKSUM) {
        throw new InputException(
            file
                + ": this Tutti reads extension files up to version "
                + VERSION
                + ", not "
                + version);
      }
      long inputVariables = Words.parseNumber(words.next());
      long steps = Words.parseNumber(words.next());
      Complaints complaints = new Complaints(file.toString(), Strictness.STRICT, any -> {});
      Formula body = new DimacsParser(new Words(input), complaints).parse();
      boolean plausible =
          inputVariables >= 0
              && inputVariables <= Formula.MAX_VARIABLES
              && steps >= 0
              && steps < body.clauses();
      if (!plausible) {
        throw damaged(file);
      }
      if (!words.next().equals(checked ? checksum((int) inputVariables, (int) steps, body) : "")) {
        throw new InputException(file + ": the extension file is damaged: its checksum is wrong");
      }
      return split(body, (int) inputVariables, (int) steps, file);
    }
  }

  /** Covers the numbers and not their spelling, so that other line ends do no harm. */
  private static String checksum(int inputVariables, int steps, Formula body) {
    CRC32 checksum = new CRC32();
    ByteBuffer block = ByteBuffer.allocate(CHECKSUM_BLOCK).putInt(inputVariables).putInt(steps);
    for (int position = 0; position < body.length(); position++) {
      if (!block.hasRemaining()) {
        checksum.update(block.flip());
        block.clear();
      }
      block.putInt(body.at(position));
    }
    checksum.update(block.flip());
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Leaves the line's end in the stream, so that the parser's line numbers are right. */
  private static byte[] firstLine(PushbackInputStream input) throws IOException {
    byte[] line = new byte[LONGEST_FIRST_LINE];
    int length = 0;
    for (int next = input.read(); next >= 0 && length < line.length; next = input.read()) {
      if (next == '\n' || next == '\r') {
        input.unread(next);
        break;
      }
      line[length++] = (byte) next;
    }
    return Arrays.copyOf(line, length);
  }

  private static Extension split(Formula body, int inputVariables, int stepCount, Path file)
      throws InputException {
    int variables = 0;
    while (body.at(variables) > 0) {
      variables++;
    }
    int[] origins = new int[variables];
    Arrays.setAll(origins, body::at);
    Formula.Builder steps = new Formula.Builder();
    int stepsEnd = copy(body, variables + 1, stepCount, steps);
    Formula.Builder clauses = new Formula.Builder();
    clauses.declareVariables(variables);
    copy(body, stepsEnd, body.clauses() - 1 - stepCount, clauses);
    Formula simplified = clauses.build();
    Reconstruction reconstruction = new Reconstruction(inputVariables, origins, steps.build());
    if (body.at(variables) != 0
        || simplified.variables() > variables
        || reconstruction.steps().hasEmptyClause()) {
      throw damaged(file);
    }
    return new Extension(simplified, reconstruction);
  }

  /** Copies clauses from a position on, and returns the position after them. */
  private static int copy(Formula source, int start, int clauses, Formula.Builder target) {
    int position = start;
    int goal = target.clauses() + clauses;
    while (target.clauses() < goal) {
      target.add(source.at(position++));
    }
    return position;
  }

  private static InputException damaged(Path file) {
    return new InputException(file + ": the extension file is damaged");
  }
}
