package org.tutti.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.tutti.formats.formula.Formula;

/** Shorthands for the checker's tests. */
final class Checks {
  static final CheckSettings WITH_HINTS = new CheckSettings(false, true, CheckProgress.SILENT);

  /** Either value of variable 1 leaves all four clauses over two others. No unit is RAT. */
  static final Formula FORK =
      formula("1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 4 5 0 -1 4 -5 0 -1 -4 5 0 -1 -4 -5 0");

  static final String FORK_PROOF = "1 2 0\n1 0\n4 0\n0\n";

  /** All four clauses over two variables. */
  static final Formula SQUARE = formula("1 2 0 1 -2 0 -1 2 0 -1 -2 0");

  private Checks() {}

  static Formula formula(String literals) {
    Formula.Builder builder = new Formula.Builder();
    Arrays.stream(literals.split(" ")).mapToInt(Integer::parseInt).forEach(builder::add);
    return builder.build();
  }

  static Verdict check(Formula formula, String evidence) {
    return check(formula, evidence, CheckSettings.DEFAULT);
  }

  static Verdict check(Formula formula, String evidence, CheckSettings settings) {
    return check(formula, evidence.getBytes(UTF_8), settings);
  }

  static Verdict check(Formula formula, byte[] evidence, CheckSettings settings) {
    try {
      return Checker.check(formula, new ByteArrayInputStream(evidence), settings);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  static String lrat(Verdict verdict) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    verdict.refutation().writeLrat(bytes);
    return bytes.toString(UTF_8);
  }
}
