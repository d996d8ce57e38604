package org.tutti.cli.simplify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Extension;
import org.tutti.formats.formula.Solution;
import org.tutti.formats.formula.Valuation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "extend",
    description = "Turn any solver's model of a simplified formula into a model of the input.")
public final class ExtendCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "EXTENSION", description = "What 'tutti simplify' wrote.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "SOLUTION|-", description = "The solver's output.")
  Source source = Source.STANDARD_INPUT;

  @Override
  protected int run() throws IOException {
    Extension extension = Extension.read(file);
    Solution solution;
    try (InputStream input = source.open(console)) {
      solution = Solution.read(input, source.name(), extension.simplified().variables());
    }
    if (!solution.claimsModel()) {
      Satisfiability status =
          solution.status() == Solution.Status.UNSATISFIABLE
              ? Satisfiability.UNSATISFIABLE
              : Satisfiability.UNKNOWN;
      console.answer(status, null);
      return ExitCode.of(status);
    }
    Valuation model = solution.wholeModel(source.name());
    int clause = model.firstFalsifiedClause(extension.simplified());
    if (clause != 0) {
      throw new UserError(
          source.name() + ": the model fails clause " + clause + " of the simplified formula");
    }
    console.answer(Satisfiability.SATISFIABLE, extension.reconstruction().extend(model));
    return ExitCode.SATISFIABLE;
  }
}
