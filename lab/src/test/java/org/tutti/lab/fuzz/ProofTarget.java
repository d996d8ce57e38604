package org.tutti.lab.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.tutti.checker.CheckProgress;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Format;
import org.tutti.checker.Verdict;
import org.tutti.formats.formula.Formula;

/** Any bytes give a verdict, none verify a wrong answer, and a trimmed proof verifies again. */
public final class ProofTarget {
  private static final CheckSettings WITH_HINTS =
      new CheckSettings(false, true, CheckProgress.SILENT);

  /** They differ in one clause, so a small change to a proof of one is nearly one of the other. */
  private static final Formula UNSATISFIABLE = clausesOverThreeVariables(8);

  private static final Formula SATISFIABLE = clausesOverThreeVariables(7);

  private ProofTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Verdict ofSatisfiable = check(SATISFIABLE, input, CheckSettings.DEFAULT);
    assertThat(ofSatisfiable.verified() && ofSatisfiable.format() != Format.SOLUTION).isFalse();

    Verdict verdict = check(UNSATISFIABLE, input, WITH_HINTS);
    assertThat(verdict.verified() && verdict.format() == Format.SOLUTION).isFalse();
    assertThat(verdict.message()).matches("[ -~]+");
    if (check(UNSATISFIABLE, input, CheckSettings.STRICT).verified()) {
      assertThat(verdict.verified()).isTrue();
    }
    if (verdict.refutation() != null) {
      ByteArrayOutputStream lrat = new ByteArrayOutputStream();
      verdict.refutation().writeLrat(lrat);
      assertThat(check(UNSATISFIABLE, lrat.toByteArray(), CheckSettings.STRICT).verified())
          .isTrue();
    }
  }

  static List<byte[]> seeds() {
    return Stream.of(
            "c solved\ns SATISFIABLE\nv 1 2\nv 3 0\n",
            "1 2 3 0",
            "1 2 0\nd 1 2 3 0\n1 0\n2 0\n0\n",
            "9 1 0\n-9 -1 0\n-9 2 0\n-9 0\n2 0\n0\n",
            "a\2\4\0d\2\4\6\0a\2\0a\4\0a\0",
            "9 1 2 0 1 5 0\n9 d 1 5 0\n10 1 0 9 3 7 0\n11 2 0 10 2 6 0\n12 0 10 11 4 8 0\n",
            "9 7 1 0 0\n10 -7 2 1 0 -9 0\n",
            "a\22\2\4\0\2\12\0d\2\0a\24\2\0\22\6\16\0a\26\4\0\24\4\14\0a\30\0\24\26\10\20\0")
        .map(seed -> seed.getBytes(ISO_8859_1))
        .toList();
  }

  private static Verdict check(Formula formula, byte[] evidence, CheckSettings settings)
      throws IOException {
    return Checker.check(formula, new ByteArrayInputStream(evidence), settings);
  }

  private static Formula clausesOverThreeVariables(int count) {
    Formula.Builder builder = new Formula.Builder();
    for (int signs = 0; signs < count; signs++) {
      builder.addClause(
          (signs & 1) == 0 ? 1 : -1, (signs & 2) == 0 ? 2 : -2, (signs & 4) == 0 ? 3 : -3);
    }
    return builder.build();
  }
}
