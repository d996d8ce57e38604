package org.tutti.cli.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Refutation;
import org.tutti.checker.Verdict;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.problem.ProblemText;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.HeapShortageException;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.ProblemReader;
import org.tutti.formats.problem.StatedAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Check a model, a DRAT proof or an LRAT proof, from any solver.",
      "For WCNF and OPB, check a model and its cost.",
      "Kind, encoding and compression are recognised by content.",
      "With --strict, check unneeded lemmas too."
    },
    footer = "%nExit codes: 0 verified, 1 not verified or an error.")
public final class CheckCommand extends WritingCommand {
  @Parameters(index = "0", paramLabel = "FORMULA", description = "A file, or - for standard input.")
  Source input = Source.STANDARD_INPUT;

  @Parameters(index = "1", paramLabel = "PROOF|SOLUTION", description = "Likewise.")
  Source evidence = Source.STANDARD_INPUT;

  @Option(names = "--core", paramLabel = "FILE", description = "Write the needed input clauses.")
  @Nullable Path coreFile;

  @Option(names = "--lrat", paramLabel = "FILE", description = "Write the needed steps as LRAT.")
  @Nullable Path lratFile;

  @Mixin InputFlags reading = new InputFlags();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only the verdict and the reason of a failure.")
  boolean quiet;

  @Override
  protected int run() throws IOException {
    if (input.file() == null && evidence.file() == null) {
      throw new UserError("only one of the two inputs can be standard input");
    }
    files.readsInputs(List.of(input, evidence));
    Output core = files.claimIfNamed("core", coreFile, FileKind.FORMULA);
    Output lrat = files.claimIfNamed("LRAT proof", lratFile, FileKind.PROOF);
    ReadSettings settings = reading.settings();
    ProblemReader.Content content =
        input.read(new ProblemReader(settings, console::warning, () -> false), console);
    if (content.problem() != null) {
      return checkAnswer(content.problem(), settings.strictness());
    }
    if (!content.script().questions().isEmpty()) {
      throw new UserError(
          input.name() + ": this is incremental CNF (iCNF), which is only for solving");
    }
    Formula formula = content.script().formula();
    comment(input.name() + ": " + Text.size(formula));
    CheckReporter reporter =
        new CheckReporter(this::comment, () -> console.failure() != null, System::nanoTime);
    boolean strict = settings.strictness() == Strictness.STRICT;
    Verdict verdict;
    try (InputStream bytes = evidence.open(console)) {
      verdict = Checker.check(formula, bytes, new CheckSettings(strict, lrat != null, reporter));
    } catch (CancellationException outputFailed) {
      return ExitCode.ERROR;
    }
    verdict.warnings().forEach(warning -> console.warning(evidence.name() + ": " + warning));
    reporter.summarise(verdict);
    if (!verdict.verified()) {
      console.comment(evidence.name() + ": " + verdict.message());
      console.line("s NOT VERIFIED");
      return ExitCode.ERROR;
    }
    write(verdict, core, lrat);
    comment(verdict.message());
    console.line("s VERIFIED");
    return ExitCode.OK;
  }

  private int checkAnswer(LinearProblem problem, Strictness strictness) throws IOException {
    if (coreFile != null || lratFile != null) {
      String format = problem.notation().description();
      throw new UserError(
          "--core and --lrat need plain CNF, but " + input.name() + " is " + format);
    }
    comment(input.name() + ": " + ProblemText.size(problem));
    try (InputStream bytes = evidence.open(console)) {
      comment(StatedAnswer.verify(problem, bytes, evidence.name(), strictness, console::warning));
    } catch (HeapShortageException noVerdict) {
      throw noVerdict;
    } catch (InputException rejected) {
      console.comment(String.valueOf(rejected.getMessage()));
      console.line("s NOT VERIFIED");
      return ExitCode.ERROR;
    }
    console.line("s VERIFIED");
    return ExitCode.OK;
  }

  private void write(Verdict verdict, @Nullable Output core, @Nullable Output lrat)
      throws IOException {
    if (core != null) {
      Formula needed = refutation(verdict, "--core").core();
      core.write(stream -> DimacsWriter.write(needed, stream));
      comment("wrote a core of " + Text.count(needed.clauses(), "clause") + " to " + core.path());
    }
    if (lrat != null) {
      lrat.write(refutation(verdict, "--lrat")::writeLrat);
      comment("wrote the LRAT proof to " + lrat.path());
    }
  }

  private Refutation refutation(Verdict verdict, String flag) {
    Refutation refutation = verdict.refutation();
    if (refutation == null) {
      String found = verdict.format().description() + " in " + evidence.name();
      throw new UserError(flag + " needs a DRAT proof, not the " + found);
    }
    return refutation;
  }

  private void comment(String text) {
    if (!quiet) {
      console.comment(text);
      console.flush();
    }
  }
}
