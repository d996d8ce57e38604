package org.tutti.core.formula;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The content of an extension file: the way from a simplified formula's models to the input's.
 *
 * <p>The first line is {@code tutti-extension VERSION INPUT_VARIABLES STEPS}. DIMACS follows: one
 * clause that lists the origins, then the steps, then the simplified formula.
 *
 * @param simplified is kept so that a model of some other formula is refused
 */
public record Extension(Formula simplified, Reconstruction reconstruction) {
  private static final String SIGNATURE = "tutti-extension";
  private static final int VERSION = 1;
  private static final int LONGEST_FIRST_LINE = 200;

  public void write(OutputStream output) throws IOException {
    Formula steps = reconstruction.steps();
    String firstLine =
        SIGNATURE + " " + VERSION + " " + reconstruction.inputVariables() + " " + steps.clauses();
    output.write((firstLine + "\n").getBytes(US_ASCII));
    Formula.Builder body = new Formula.Builder();
    body.addClause(reconstruction.origins());
    copy(steps, 0, steps.clauses(), body);
    copy(simplified, 0, simplified.clauses(), body);
    DimacsWriter.write(body.build(), output);
  }

  public static Extension read(Path file) throws IOException {
    try (PushbackInputStream input = new PushbackInputStream(Inputs.text(Inputs.open(file)))) {
      Words words = new Words(new ByteArrayInputStream(firstLine(input)));
      if (!words.next().equals(SIGNATURE)) {
        throw new InputException(file + ": not an extension file; 'tutti simplify' writes one");
      }
      String version = words.next();
      if (Words.parseNumber(version) != VERSION) {
        throw new InputException(
            file + ": this Tutti reads extension files of version " + VERSION + ", not " + version);
      }
      long inputVariables = Words.parseNumber(words.next());
      long steps = Words.parseNumber(words.next());
      Formula body = new DimacsParser(new Words(input), file.toString(), true, any -> {}).parse();
      boolean plausible =
          inputVariables >= 0
              && inputVariables <= Formula.MAX_VARIABLES
              && steps >= 0
              && steps < body.clauses();
      if (!plausible) {
        throw damaged(file);
      }
      return split(body, (int) inputVariables, (int) steps, file);
    }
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
