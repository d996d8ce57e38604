package org.tutti.cli.simplify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Extension;
import org.tutti.core.formula.Model;
import org.tutti.core.formula.Solution;

/** {@code tutti extend}. */
public final class ExtendCommand {
  private ExtendCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    Extension extension = Extension.read(Path.of(arguments.operands().get(0)));
    Source source = Source.of(arguments.operand(1));
    Solution solution;
    try (InputStream input = source.open(console)) {
      solution = Solution.read(input, source.name(), extension.simplified().variables());
    }
    Model model = solution.model();
    if (model == null) {
      Status status = solution.unsatisfiable() ? Status.UNSATISFIABLE : Status.UNKNOWN;
      console.answer(status, null);
      return ExitCode.of(status);
    }
    int clause = model.firstFalsifiedClause(extension.simplified());
    if (clause != 0) {
      throw new UserError(
          source.name() + ": the model fails clause " + clause + " of the simplified formula");
    }
    console.answer(Status.SATISFIABLE, extension.reconstruction().extend(model));
    return ExitCode.SATISFIABLE;
  }
}
