package org.tutti.cli.simplify;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Simplified;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Extension;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;

/** {@code tutti simplify}. */
public final class SimplifyCommand {
  private SimplifyCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    Source input = Source.of(arguments.operand(0));
    OutputGuard guard = new OutputGuard(input, arguments);
    String outputName = arguments.value(Flag.OUTPUT);
    Path output = "-".equals(outputName) ? null : guard.claimForFormula("formula", outputName);
    Path extension = guard.claim("extension", arguments.value(Flag.EXTENSION));
    Options options = ConfigCommand.effective(arguments).single().options();
    long seed = arguments.seed();

    DimacsReader reader =
        new DimacsReader(arguments.has(Flag.STRICT), console.warnings(), () -> false);
    Formula formula = input.readFormula(reader, console);
    Simplified simplified = new OneShotSolver(formula, options, seed, Links.NONE).simplify();

    if (extension != null) {
      try (OutputStream file = Files.newOutputStream(extension)) {
        new Extension(simplified.formula(), simplified.reconstruction()).write(file);
      } catch (IOException failure) {
        throw Failures.cannotWrite("extension", failure);
      }
    }
    if (!arguments.has(Flag.QUIET)) {
      console.comment(input.name() + ": " + Text.size(formula));
      console.comment("simplified: " + Text.size(simplified.formula()));
    }
    try {
      if (output == null) {
        DimacsWriter.write(simplified.formula(), console.output());
      } else {
        DimacsWriter.write(simplified.formula(), output);
      }
    } catch (IOException failure) {
      throw Failures.cannotWrite("formula", failure);
    }
    return ExitCode.OK;
  }
}
