package org.tutti.formats.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.tutti.formats.formula.Compression;
import org.tutti.formats.formula.Inputs;

/**
 * Tells a DRAT or LRAT proof in text from a formula without a header: it has a deletion, a proof's
 * last line, or a proof's name.
 */
final class ProofText {
  private static final Set<String> SUFFIXES = Set.of("drat", "drup", "lrat", "proof");

  private ProofText() {}

  static boolean isNamedAsProof(Path file) throws IOException {
    return SUFFIXES.contains(Compression.innerSuffix(file.toRealPath().toString()));
  }

  /** Takes a file that begins with a line of numbers. */
  static boolean isIn(Path file) throws IOException {
    Pattern addition = Pattern.compile("([- \\d]* )?0");
    Pattern deletion = Pattern.compile("(\\d+ )?d [- \\d]*");
    String last = "";
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Inputs.open(file), ISO_8859_1))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (!addition.matcher(line).matches()) {
          return deletion.matcher(line).matches() || line.equals(Output.UNFINISHED_PROOF);
        }
        last = line;
      }
    }
    return last.matches("0|\\d+ 0 [1-9].*") || isNamedAsProof(file);
  }
}
