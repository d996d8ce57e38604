package org.tutti.cli.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Inputs;

/** The check of {@code tutti solve --verify}. */
public final class Verification {
  private Verification() {}

  /**
   * Returns only if the solver's own proof refutes the formula.
   *
   * @throws InterruptedIOException soon after a stop
   * @throws IOException if the proof fails, cannot be read, or is too large to check
   */
  public static Verdict requireRefutation(
      Formula formula,
      Path proof,
      boolean keepHints,
      Consumer<String> comments,
      BooleanSupplier stop)
      throws IOException {
    CheckReporter reporter = new CheckReporter(comments, stop, System::nanoTime);
    Verdict verdict;
    try (InputStream input = Inputs.open(proof)) {
      verdict = Checker.checkDrat(formula, input, new CheckSettings(false, keepHints, reporter));
    } catch (CancellationException stopped) {
      throw new InterruptedIOException("the check was stopped");
    }
    if (!verdict.verified()) {
      throw new IOException("internal error: the proof is not verified: " + verdict.message());
    }
    verdict.warnings().forEach(warning -> comments.accept("warning: " + warning));
    reporter.summarise(verdict);
    comments.accept("the proof is verified");
    return verdict;
  }
}
