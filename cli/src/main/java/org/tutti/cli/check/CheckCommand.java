package org.tutti.cli.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.check.CheckSettings;
import org.tutti.core.check.Checker;
import org.tutti.core.check.Refutation;
import org.tutti.core.check.Verdict;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Formula;

/** {@code tutti check}. */
public final class CheckCommand {
  private final CheckRequest request;
  private final Console console;

  private CheckCommand(CheckRequest request, Console console) {
    this.request = request;
    this.console = console;
  }

  public static int run(List<String> words, Console console) throws IOException {
    CheckRequest request = CheckRequest.of(words);
    if (request == null) {
      console.output().print(CheckRequest.help());
      return ExitCode.OK;
    }
    try {
      return new CheckCommand(request, console).check();
    } catch (CancellationException outputFailed) {
      return ExitCode.ERROR;
    }
  }

  private int check() throws IOException {
    DimacsReader reader = new DimacsReader(request.strict(), console.warnings(), () -> false);
    Formula formula = request.formula().readFormula(reader, console);
    comment(request.formula().name() + ": " + Text.size(formula));
    CheckReporter reporter =
        new CheckReporter(this::comment, () -> console.failure() != null, System::nanoTime);
    CheckSettings settings = new CheckSettings(request.strict(), request.lrat() != null, reporter);
    Verdict verdict;
    try (InputStream evidence = request.evidence().open(console)) {
      verdict = Checker.check(formula, evidence, settings);
    }
    String name = request.evidence().name();
    verdict.warnings().forEach(warning -> console.warning(name + ": " + warning));
    reporter.summarise(verdict);
    if (!verdict.verified()) {
      console.comment(name + ": " + verdict.message());
      console.line("s NOT VERIFIED");
      return ExitCode.ERROR;
    }
    writeOutputs(verdict);
    comment(verdict.message());
    console.line("s VERIFIED");
    return ExitCode.OK;
  }

  private void writeOutputs(Verdict verdict) throws IOException {
    Path core = request.core();
    Path lrat = request.lrat();
    if (core != null) {
      Formula needed = refutation(verdict, "--core").core();
      try {
        DimacsWriter.write(needed, core);
      } catch (IOException failure) {
        throw Failures.cannotWrite("core", failure);
      }
      comment("wrote a core of " + Text.count(needed.clauses(), "clause") + " to " + core);
    }
    if (lrat != null) {
      Refutation refutation = refutation(verdict, "--lrat");
      try (OutputStream output = Files.newOutputStream(lrat)) {
        refutation.writeLrat(output);
      } catch (IOException failure) {
        throw Failures.cannotWrite("LRAT proof", failure);
      }
      comment("wrote the LRAT proof to " + lrat);
    }
  }

  private Refutation refutation(Verdict verdict, String flag) {
    Refutation refutation = verdict.refutation();
    if (refutation == null) {
      String name = request.evidence().name();
      throw new UserError(
          flag + " needs a DRAT proof, not the " + verdict.format().description() + " in " + name);
    }
    return refutation;
  }

  private void comment(String text) {
    if (!request.quiet()) {
      console.comment(text);
      console.flush();
    }
  }
}
