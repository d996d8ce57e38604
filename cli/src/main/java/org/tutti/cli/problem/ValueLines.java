package org.tutti.cli.problem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Valuation;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.Notation;

/**
 * Writes a model's {@code v} lines as the competition for its notation wants them. That takes
 * little memory, which may just have run out.
 */
public final class ValueLines {
  private static final int LINE_WIDTH = 78;
  private static final int DIGITS_AT_ONCE = 1 << 12;

  private ValueLines() {}

  /** Writes these variables, or all. Plain CNF has no problem. */
  public static void write(
      @Nullable LinearProblem problem,
      Valuation model,
      int @Nullable [] variables,
      OutputStream output)
      throws IOException {
    // The model may also cover the variables of encodings.
    int count = problem == null ? model.variables() : problem.variables();
    Notation notation = problem == null ? null : problem.notation();
    if (notation == Notation.OPB) {
      // No 0 closes such a model, so it keeps to one line where it may be one of many.
      IntStream shown =
          variables == null ? IntStream.rangeClosed(1, count) : IntStream.of(variables);
      writeNames(
          model, shown.iterator(), variables == null ? LINE_WIDTH : Integer.MAX_VALUE, output);
    } else if (variables != null) {
      DimacsWriter.write(model, variables, output);
    } else if (notation == Notation.WCNF) {
      writeDigits(model, count, output);
    } else {
      DimacsWriter.write(
          problem == null ? model : new Valuation(count, model.trueVariables()), output);
    }
  }

  private static void writeDigits(Valuation model, int count, OutputStream output)
      throws IOException {
    StringBuilder digits = new StringBuilder("v ");
    for (int variable = 1; variable <= count; variable++) {
      if (digits.length() == DIGITS_AT_ONCE) {
        write(digits, output);
        digits.setLength(0);
      }
      digits.append(model.holds(variable) ? '1' : '0');
    }
    write(digits.append('\n'), output);
  }

  private static void writeNames(
      Valuation model, PrimitiveIterator.OfInt variables, int width, OutputStream output)
      throws IOException {
    StringBuilder line = new StringBuilder("v");
    while (variables.hasNext()) {
      int variable = variables.nextInt();
      String word = (model.holds(variable) ? " x" : " -x") + variable;
      if (line.length() + word.length() > width) {
        write(line.append('\n'), output);
        line.setLength(1);
      }
      line.append(word);
    }
    write(line.append('\n'), output);
  }

  private static void write(StringBuilder text, OutputStream output) throws IOException {
    output.write(text.toString().getBytes(US_ASCII));
  }
}
