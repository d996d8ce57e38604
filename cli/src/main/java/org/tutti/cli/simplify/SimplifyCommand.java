package org.tutti.cli.simplify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.ConfigFlags;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Simplified;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Extension;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simplify",
    description = "Write a simplified formula that is satisfiable exactly if the input is.")
public final class SimplifyCommand extends WritingCommand {
  @Parameters(paramLabel = "FILE|-", description = "The formula.")
  Source input = Source.STANDARD_INPUT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the formula here, not to standard output.")
  Path formulaFile = Path.of("-");

  @Option(
      names = "--extension",
      paramLabel = "FILE",
      description = "Write what 'tutti extend' needs to restore a model.")
  @Nullable Path extensionFile;

  @Mixin ConfigFlags configuration = new ConfigFlags();

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices. Default: 0.")
  long seed;

  @Mixin InputFlags reading = new InputFlags();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no comment lines.")
  boolean quiet;

  @Override
  protected int run() throws IOException {
    files.readsInputs(List.of(input));
    Options options = configuration.load(files).single().options();
    boolean prints = formulaFile.toString().equals("-");
    Output output = prints ? null : files.claim("formula", formulaFile, FileKind.FORMULA);
    Output extension = files.claimIfNamed("extension", extensionFile, FileKind.EXTENSION);

    Formula formula = input.readFormula(reading.settings(), console);
    Simplified simplified = new OneShotSolver(formula, options, seed, Links.NONE).simplify();
    if (extension != null) {
      extension.write(new Extension(simplified.formula(), simplified.reconstruction())::write);
    }
    if (!quiet) {
      console.comment(input.name() + ": " + Text.size(formula));
      console.comment("simplified: " + Text.size(simplified.formula()));
    }
    if (output == null) {
      DimacsWriter.write(simplified.formula(), console.output());
    } else {
      output.write(stream -> DimacsWriter.write(simplified.formula(), stream));
    }
    return ExitCode.OK;
  }
}
