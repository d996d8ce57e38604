package org.tutti.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Inputs;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.problem.ProblemReader;

/** An input that the command line names: a file, or standard input if that is null. */
public record Source(@Nullable Path file) {
  public static final Source STANDARD_INPUT = new Source(null);

  public static Source of(String operand) {
    if (operand.isEmpty()) {
      throw new UserError("the input's file name is empty");
    }
    return operand.equals("-") ? STANDARD_INPUT : new Source(Path.of(operand));
  }

  /** Returns the file, for a command that cannot do with standard input. */
  public Path requireFile() {
    if (file == null) {
      throw new UserError("this command reads from files, not from standard input");
    }
    return file;
  }

  public String name() {
    return file == null ? "standard input" : file.toString();
  }

  /** Returns a path that leads to the input, even if the shell has redirected it. */
  public Path location() {
    return file == null ? Path.of("/dev/stdin") : file;
  }

  public Formula readFormula(ReadSettings settings, Console console) throws IOException {
    DimacsReader reader = new DimacsReader(settings, console::warning, () -> false);
    return file == null ? reader.read(console.input(), name()) : reader.read(file);
  }

  public ProblemReader.Content read(ProblemReader reader, Console console) throws IOException {
    return file == null ? reader.read(console.input(), name()) : reader.read(file);
  }

  public InputStream open(Console console) throws IOException {
    return file == null ? Inputs.decompressed(console.input(), name()) : Inputs.open(file);
  }
}
