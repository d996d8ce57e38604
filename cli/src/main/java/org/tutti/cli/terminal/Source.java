package org.tutti.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Inputs;
import org.tutti.core.formula.Script;

/** An input that the command line names: a file, or standard input if that is null. */
public record Source(@Nullable Path file) {
  public static Source of(@Nullable String operand) {
    if (operand != null && operand.isEmpty()) {
      throw new UserError("the input's file name is empty");
    }
    return new Source(operand == null || operand.equals("-") ? null : Path.of(operand));
  }

  public String name() {
    return file == null ? "standard input" : file.toString();
  }

  /** Returns a path that leads to the input, even if the shell has redirected it. */
  public Path location() {
    return file == null ? Path.of("/dev/stdin") : file;
  }

  public Formula readFormula(DimacsReader reader, Console console) throws IOException {
    return file == null ? reader.read(console.input(), name()) : reader.read(file);
  }

  public Script readScript(DimacsReader reader, Console console) throws IOException {
    return file == null ? reader.readScript(console.input(), name()) : reader.readScript(file);
  }

  public InputStream open(Console console) throws IOException {
    return file == null ? Inputs.decompressed(console.input(), name()) : Inputs.open(file);
  }
}
