package org.tutti.cli.problem;

import java.io.IOException;
import java.io.PrintStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Valuation;
import org.tutti.core.problem.LinearProblem;
import org.tutti.core.problem.Notation;

/** Writes a model's {@code v} lines as the competition for its notation wants them. */
public final class ValueLines {
  private static final int LINE_WIDTH = 78;

  private ValueLines() {}

  /** Writes these variables, or all. */
  public static void write(
      LinearProblem problem, Valuation model, int @Nullable [] variables, PrintStream output)
      throws IOException {
    int[] shown =
        variables == null ? IntStream.rangeClosed(1, problem.variables()).toArray() : variables;
    if (problem.notation() == Notation.OPB) {
      // No 0 closes such a model, so it keeps to one line where it may be one of many.
      writeNames(model, shown, variables == null ? LINE_WIDTH : Integer.MAX_VALUE, output);
    } else if (problem.notation() == Notation.WCNF && variables == null) {
      writeBits(model, shown, output);
    } else {
      DimacsWriter.write(model, shown, output);
    }
  }

  private static void writeBits(Valuation model, int[] variables, PrintStream output) {
    StringBuilder bits = new StringBuilder("v ");
    for (int variable : variables) {
      bits.append(model.holds(variable) ? '1' : '0');
    }
    output.append(bits.append('\n'));
  }

  private static void writeNames(Valuation model, int[] variables, int width, PrintStream output) {
    StringBuilder line = new StringBuilder("v");
    for (int variable : variables) {
      String word = (model.holds(variable) ? " x" : " -x") + variable;
      if (line.length() + word.length() > width) {
        output.append(line.append('\n'));
        line.setLength(1);
      }
      line.append(word);
    }
    output.append(line.append('\n'));
  }
}
