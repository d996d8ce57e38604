package org.tutti.checker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;
import org.tutti.checker.Verdict.Outcome;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Inputs;

/** Checks a model, a DRAT proof or an LRAT proof, each recognised by its content. */
public final class Checker {
  /** In bytes. */
  private static final int LONGEST_LONE_LEMMA = 1 << 16;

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
   * @throws IOException if the stream does, or if a DRAT proof is beyond the checker's capacity
   */
  public static Verdict check(Formula formula, InputStream evidence, CheckSettings settings)
      throws IOException {
    ByteReader bytes = new ByteReader(decoded(evidence));
    TextScanner text = new TextScanner(bytes);
    Format format = FormatDetector.detect(bytes, text, formula.clauses());
    boolean bareList = format == Format.SOLUTION && TextScanner.startsNumber(text.next());
    byte[] list = bareList ? bytes.peekAll(LONGEST_LONE_LEMMA) : null;
    Verdict verdict = new Checker(formula, settings, format).run(bytes, text);
    if (list != null && !verdict.verified() && mayBeALemma(list, formula)) {
      Verdict asProof = checkDrat(formula, new ByteArrayInputStream(list), settings);
      return asProof.verified() ? asProof : verdict;
    }
    return verdict;
  }

  /** A list that is long enough to name every variable claims a model, and must fail as one. */
  private static boolean mayBeALemma(byte[] list, Formula formula) throws IOException {
    TextScanner text = new TextScanner(new ByteReader(new ByteArrayInputStream(list)));
    int literals = 0;
    try {
      while (text.literal() != 0) {
        literals++;
      }
    } catch (Rejection malformed) {
      return false;
    }
    return literals < formula.highestUsedVariable();
  }

  /**
   * Checks a solver's own output, which is known to be DRAT. Unlike {@link #check}, this never
   * takes a proof that stops after one lemma for a model.
   */
  public static Verdict checkDrat(Formula formula, InputStream proof, CheckSettings settings)
      throws IOException {
    ByteReader bytes = new ByteReader(proof);
    boolean binary = FormatDetector.isBinary(bytes);
    return new Checker(formula, settings, binary ? Format.BINARY_DRAT : Format.TEXT_DRAT)
        .run(bytes, new TextScanner(bytes));
  }

  private Verdict run(ByteReader bytes, TextScanner text) throws IOException {
    try {
      return switch (format) {
        case SOLUTION -> checkSolution(bytes, text);
        case TEXT_DRAT -> checkDrat(text);
        case BINARY_DRAT -> checkDrat(new BinaryScanner(bytes));
        case TEXT_LRAT -> checkLrat(text);
        case BINARY_LRAT -> checkLrat(new BinaryScanner(bytes));
      };
    } catch (Rejection rejection) {
      return verdict(Outcome.REJECTED, rejection.reason(), null);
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
    CheckerParts parts = CheckerParts.emptyFor(formula, settings.capacity());
    ForwardPass forward = new ForwardPass(parts, settings, findings);
    if (!forward.run(formula, proof)) {
      return incomplete();
    }
    LratTrace trace = settings.keepHints() ? new LratTrace(formula, parts) : null;
    new BackwardPass(parts, trace, findings)
        .run(forward.conflict(), forward.history(), settings.progress());
    return refuted(new Refutation(formula, parts, trace));
  }

  private Verdict checkLrat(StepScanner proof) throws IOException, Rejection {
    return new LratChecker(formula, proof, settings, findings).run() ? refuted(null) : incomplete();
  }

  private Verdict checkSolution(ByteReader bytes, TextScanner text) throws IOException, Rejection {
    new SolutionChecker(formula, findings).run(bytes.rest(), text.line());
    return verdict(Outcome.VERIFIED, "the model satisfies the formula", null);
  }

  private Verdict refuted(@Nullable Refutation refutation) {
    return verdict(Outcome.VERIFIED, "the formula is unsatisfiable", refutation);
  }

  private Verdict incomplete() {
    long steps = findings.lemmas + findings.deletions;
    String message =
        steps == 0
            ? "the file holds no model and no step of a proof"
            : "the proof ends after step " + steps + " without the empty clause";
    return verdict(Outcome.INCOMPLETE, message, null);
  }

  private Verdict verdict(Outcome outcome, String message, @Nullable Refutation refutation) {
    return new Verdict(
        outcome, format, message, findings.warnings(), findings.counts(), refutation);
  }
}
