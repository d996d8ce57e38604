package org.tutti.core.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Compression;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Inputs;

/**
 * Tells what a file holds, in any compression and encoding that we read. The content decides. The
 * name counts only where the content leaves a doubt.
 */
final class Recogniser {
  private static final int HEAD_LENGTH = 1 << 12;
  private static final int LONGEST_LINE = 200;
  private static final Set<String> FORMULA_SUFFIXES =
      Set.of("cnf", "wcnf", "icnf", "gcnf", "xcnf", "knf", "dimacs", "qdimacs", "opb", "wbo");
  private static final Set<String> PROOF_SUFFIXES = Set.of("drat", "drup", "lrat", "proof");

  private static final Pattern FORMULA_START =
      Pattern.compile(
          "[pP]\\s+[a-zA-Z]+\\b(?!\\s*=)|[hkx]\\s+-?\\d|x-?\\d+\\s+-?\\d|\\*\\s*#variable"
              + "|(min|max|soft)\\s*:|[-+]?\\d+\\s*\\*?\\s*~?x\\d|\\(set-(logic|info|option)");
  private static final Pattern CIRCUIT = Pattern.compile("a[ai]g( \\d+){5}");
  private static final Pattern TOML_START =
      Pattern.compile("[\\w.\"'-]+\\s*=|\\[\\[?\\s*[a-zA-Z][\\w.-]*\\s*]");
  private static final Pattern NODES = Pattern.compile("[\"']?nodes[\"']?\\s*=");
  private static final Pattern OWN_REPORT =
      Pattern.compile("[{<]|(UN)?SAT$|INDET$|s [A-Z]|[\\w\"]+(,[\\w.\"]+)+$");
  private static final Pattern NUMBERS = Pattern.compile("[-+]?\\d[-+\\d\\s]*(c.*)?");
  private static final Pattern DELETION = Pattern.compile("(\\d+ )?d [-\\d]");
  private static final Pattern LAST_LRAT_STEP = Pattern.compile("\\d+ 0 [1-9]");

  private final InputStream text;
  private final String suffix;
  private boolean markedAsProof;

  private Recogniser(InputStream text, String suffix) {
    this.text = text;
    this.suffix = suffix;
  }

  static FileKind kindOf(Path file) throws IOException {
    String suffix = Compression.innerSuffix(String.valueOf(file.toRealPath().getFileName()));
    try (InputStream bytes = new BufferedInputStream(Inputs.open(file))) {
      bytes.mark(HEAD_LENGTH);
      FileKind binary = binaryKind(new String(bytes.readNBytes(HEAD_LENGTH), ISO_8859_1));
      bytes.reset();
      return binary != null
          ? binary
          : new Recogniser(new BufferedInputStream(Inputs.text(bytes)), suffix).textKind();
    } catch (InputException cannotBeUnpacked) {
      return byName(suffix);
    }
  }

  private static @Nullable FileKind binaryKind(String head) {
    if (head.startsWith("SQLite format 3\0")) {
      return FileKind.DATABASE;
    }
    if (CIRCUIT.matcher(head).lookingAt()) {
      return FileKind.FORMULA;
    }
    boolean proof = (head.startsWith("a") || head.startsWith("d")) && head.contains("\0");
    return proof || head.isEmpty() ? FileKind.OTHER : null;
  }

  private static FileKind byName(String suffix) {
    if (suffix.equals("toml")) {
      return FileKind.CONFIGURATION;
    }
    return FORMULA_SUFFIXES.contains(suffix) ? FileKind.FORMULA : FileKind.OTHER;
  }

  private FileKind textKind() throws IOException {
    String line = nextStatement();
    if (line == null) {
      return byName(suffix);
    }
    if (line.startsWith("tutti-extension")) {
      return FileKind.EXTENSION;
    }
    if (line.startsWith("tutti-model")) {
      return FileKind.MODEL;
    }
    if (FORMULA_START.matcher(line).lookingAt()) {
      return FileKind.FORMULA;
    }
    if (TOML_START.matcher(line).lookingAt()) {
      return tomlKind(line);
    }
    if (NUMBERS.matcher(line).matches() || DELETION.matcher(line).lookingAt()) {
      return clausesKind(line);
    }
    return OWN_REPORT.matcher(line).lookingAt() ? FileKind.OTHER : byName(suffix);
  }

  private FileKind tomlKind(String first) throws IOException {
    for (String line = first; line != null; line = nextStatement()) {
      if (NODES.matcher(line).lookingAt()) {
        return FileKind.CLUSTER_FILE;
      }
    }
    return FileKind.CONFIGURATION;
  }

  /** Without its header a formula reads like a text proof that lacks deletions and an end. */
  private FileKind clausesKind(String first) throws IOException {
    if (PROOF_SUFFIXES.contains(suffix)) {
      return FileKind.OTHER;
    }
    String previous = "0";
    String last = "0";
    for (String line = first; line != null; line = nextStatement()) {
      if (DELETION.matcher(line).lookingAt()) {
        return FileKind.OTHER;
      }
      previous = last;
      last = line;
    }
    // A lone 0 also closes a clause that spans lines, and follows SATLIB's '%'.
    boolean emptyClause = last.equals("0") && (previous.equals("0") || previous.endsWith(" 0"));
    if (markedAsProof || emptyClause) {
      return FileKind.OTHER;
    }
    return LAST_LRAT_STEP.matcher(last).lookingAt() ? byName(suffix) : FileKind.FORMULA;
  }

  /** Skips blank lines and the comments of DIMACS, TOML and OPB. */
  private @Nullable String nextStatement() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      markedAsProof |= line.equals(Output.UNFINISHED_PROOF);
      boolean comment =
          line.isEmpty()
              || line.charAt(0) == '#'
              || (line.charAt(0) == '*' && !line.contains("#variable"))
              || Character.toLowerCase(line.charAt(0)) == 'c';
      if (!comment) {
        return line;
      }
    }
    return null;
  }

  /** Drops the middle of a long line, so that a file without line ends takes no memory. */
  private @Nullable String nextLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int next = text.read();
    for (; next >= 0 && next != '\n' && next != '\r'; next = text.read()) {
      if (line.length() == 2 * LONGEST_LINE) {
        line.delete(LONGEST_LINE, 2 * LONGEST_LINE - 2);
      }
      line.append((char) next);
    }
    return next < 0 && line.isEmpty() ? null : line.toString().strip();
  }
}
