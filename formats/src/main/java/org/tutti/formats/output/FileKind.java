package org.tutti.formats.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Inputs;

/** The kinds of file that Tutti writes, each with a pattern for how such a file begins. */
public enum FileKind {
  /** In binary. {@link ProofText} knows the rest. */
  PROOF("a proof", "(?!aig )(?=.*[\\x00-\\x08\\x0e-\\x1f])([ad][^\0]++\0)*+(a\0|[ad][^\0]*+)?\\z"),
  ANSWER("an answer", "SAT\n[-\\d]|(UNSAT|INDET)\n\\z|(o -?\\d+\n)*+(\\z|s (SAT|UN|OPT))"),
  FORMULA("a CNF formula", "(\\s|c[^\r\n]*+)*+p cnf "),
  EXTENSION("an extension", "tutti-extension "),
  MODEL("a trained model", "tutti-model "),
  CONFIGURATION("a configuration", "(\\s|#[^\r\n]*+)*+version *=.*\n\\[\\[member]]"),
  DATABASE("a database", "SQLite format 3\0"),
  STATISTICS("a solve's statistics", "\\{\\s+\"version\": \\d+,\\s+\"tutti_version\""),
  RESULTS_JSON("a bench's JSON", "\\{\\s+\"version\": \\d+,\\s+\"timeout_seconds\""),
  ANALYSIS_JSON("an analysis as JSON", "\\{\\s+\"version\": \\d+,\\s+\"formula\""),
  RESULTS_CSV("a bench's CSV", "version,formula,sha256,"),
  ANALYSIS_CSV("an analysis as CSV", "version,variable,degree,"),
  PAGE(
      "a page of Tutti's",
      "<!DOCTYPE html>.{0,300}\"default-src 'none'; style-src 'unsafe-inline'"),
  PLOT("a plot of Tutti's", "<svg [^>]* role=\"img\" [^>]* stroke-linejoin=\"round\">\\s+<rect ");

  private static final int HEAD_LENGTH = 1 << 16;

  private final String description;
  private final String start;

  FileKind(String description, String start) {
    this.description = description;
    this.start = start;
  }

  String description() {
    return description;
  }

  /** Returns whether a file, which may be compressed, holds this kind or nothing. */
  boolean isIn(Path file) throws IOException {
    try (InputStream bytes = Inputs.open(file)) {
      String head = new String(bytes.readNBytes(HEAD_LENGTH), ISO_8859_1);
      return head.isEmpty()
          || Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt()
          || (this == PROOF && head.matches("(?s)[-d \\d]++(\n.*)?") && ProofText.isIn(file));
    } catch (InputException cannotBeUnpacked) {
      // A run that is killed leaves its compressed proof cut off.
      return this == PROOF && ProofText.isNamedAsProof(file);
    }
  }
}
