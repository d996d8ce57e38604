package org.tutti.core.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;
import org.tutti.core.check.Verdict.Outcome;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Inputs;

/** Checks a model, a DRAT proof or an LRAT proof, each recognised by its content. */
public final class Checker {
  private final Formula formula;
  private final CheckSettings settings;
  private final Findings findings;
  private final Format format;

  private Checker(Formula formula, CheckSettings settings, Format format) {
    this.formula = formula;
    this.settings = settings;
    this.format = format;
    findings = new Findings(settings.strict());
  }

  /**
   * Checks uncompressed evidence, and leaves the stream open. Malformed evidence is rejected like
   * wrong evidence.
   *
   * @throws IOException only if the stream does
   */
  public static Verdict check(Formula formula, InputStream evidence, CheckSettings settings)
      throws IOException {
    ByteReader bytes = new ByteReader(decoded(evidence));
    TextScanner text = new TextScanner(bytes);
    Format format = FormatDetector.detect(bytes, text, formula.clauses());
    Checker checker = new Checker(formula, settings, format);
    try {
      return switch (format) {
        case SOLUTION -> checker.checkSolution(text);
        case TEXT_DRAT -> checker.checkDrat(text);
        case BINARY_DRAT -> checker.checkDrat(new BinaryScanner(bytes));
        case TEXT_LRAT -> checker.checkLrat(text);
        case BINARY_LRAT -> checker.checkLrat(new BinaryScanner(bytes));
      };
    } catch (Rejection rejection) {
      return checker.verdict(Outcome.REJECTED, rejection.reason(), null);
    }
  }

  /**
   * Checks a solver's own output, which is known to be DRAT. Unlike {@link #check}, this never
   * takes a proof that stops after one lemma for a model.
   */
  public static Verdict checkDrat(Formula formula, InputStream proof, CheckSettings settings)
      throws IOException {
    ByteReader bytes = new ByteReader(proof);
    boolean binary = FormatDetector.isBinary(bytes);
    Checker checker =
        new Checker(formula, settings, binary ? Format.BINARY_DRAT : Format.TEXT_DRAT);
    try {
      return checker.checkDrat(binary ? new BinaryScanner(bytes) : new TextScanner(bytes));
    } catch (Rejection rejection) {
      return checker.verdict(Outcome.REJECTED, rejection.reason(), null);
    }
  }

  /** A shell may have saved a solver's output as UTF-16, which a binary proof can resemble. */
  private static InputStream decoded(InputStream evidence) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(evidence);
    int first = stream.read();
    if (first >= 0) {
      stream.unread(first);
    }
    return first == 'a' || first == 'd' ? stream : Inputs.text(stream);
  }

  private Verdict checkDrat(StepScanner proof) throws IOException, Rejection {
    Database database = Database.emptyFor(formula);
    ForwardPass forward = new ForwardPass(database, settings, findings);
    if (!forward.run(formula, proof)) {
      return incomplete();
    }
    LratTrace trace = settings.keepHints() ? new LratTrace(database) : null;
    new BackwardPass(database, trace, findings)
        .run(forward.conflict(), forward.history(), settings.progress());
    return refuted(new Refutation(formula, database, trace));
  }

  private Verdict checkLrat(StepScanner proof) throws IOException, Rejection {
    return new LratChecker(formula, proof, settings, findings).run() ? refuted(null) : incomplete();
  }

  private Verdict checkSolution(TextScanner text) throws IOException, Rejection {
    new SolutionChecker(formula, text, findings).run();
    return verdict(Outcome.VERIFIED, "the model satisfies the formula", null);
  }

  private Verdict refuted(@Nullable Refutation refutation) {
    return verdict(Outcome.VERIFIED, "the formula is unsatisfiable", refutation);
  }

  private Verdict incomplete() {
    long steps = findings.lemmas + findings.deletions;
    return verdict(
        Outcome.INCOMPLETE,
        "the proof ends after step " + steps + " without the empty clause",
        null);
  }

  private Verdict verdict(Outcome outcome, String message, @Nullable Refutation refutation) {
    return new Verdict(
        outcome, format, message, findings.warnings(), findings.counts(), refutation);
  }
}
