package org.tutti.cli.flags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Inputs;

/**
 * Refuses, before any work is done, an output that cannot be written or would destroy something.
 */
public final class OutputGuard {
  /** Enough for Linux to have given up on a chain of links. */
  private static final int MOST_LINKS = 40;

  /** The role of each file that the command reads or writes. */
  private final Map<String, Path> taken = new LinkedHashMap<>();

  public OutputGuard(Source input, Arguments arguments) {
    taken.put("input", input.location());
    String configuration = arguments.value(Flag.CONFIG);
    if (configuration != null && Files.exists(Path.of(configuration))) {
      taken.put("configuration", Path.of(configuration));
    }
    String cluster = arguments.value(Flag.CLUSTER);
    if (cluster != null) {
      taken.put("cluster file", Path.of(cluster));
    }
  }

  /** Returns the path for an output that is not a formula, and so must not replace one. */
  public @Nullable Path claim(String role, @Nullable String name) throws IOException {
    Path path = claimForFormula(role, name);
    if (path != null && holdsFormula(path)) {
      throw refusal(role, path, "it holds a formula; delete it first if it may go");
    }
    return path;
  }

  /** Returns the path for an output that may replace any file but those of this command. */
  public @Nullable Path claimForFormula(String role, @Nullable String name) throws IOException {
    if (name == null) {
      return null;
    }
    if (name.isEmpty() || name.equals("-")) {
      throw new UserError("the " + role + " needs a file name, not '" + name + "'");
    }
    Path path = Path.of(name);
    checkWritable(role, path);
    for (Map.Entry<String, Path> other : taken.entrySet()) {
      if (isSameFile(path, other.getValue())) {
        throw refusal(role, path, "it is also the " + other.getKey());
      }
    }
    taken.put(role, path);
    return path;
  }

  private static void checkWritable(String role, Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refusal(role, path, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(role, path, "its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refusal(role, path, "permission denied");
    }
  }

  /** Devices such as /dev/null may serve twice. */
  private static boolean isSameFile(Path first, Path second) throws IOException {
    if (Files.exists(first) && Files.exists(second)) {
      return Files.isRegularFile(first) && Files.isSameFile(first, second);
    }
    return destination(first).equals(destination(second));
  }

  /** Returns where a file would be created, with every link on the way followed. */
  private static Path destination(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder == null || !Files.exists(folder)
        ? target
        : folder.toRealPath().resolve(target.getFileName());
  }

  private static boolean holdsFormula(Path path) throws IOException {
    if (!Files.isRegularFile(path) || Files.size(path) == 0) {
      return false;
    }
    String name = String.valueOf(path.toRealPath().getFileName()).toLowerCase(Locale.ROOT);
    if (name.matches(".*\\.(w?cnf|q?dimacs)(\\.(gz|bz2|xz|lzma|zst|zip|7z))?")) {
      return true;
    }
    try {
      // Without a header a formula reads like a text proof that lacks deletions and its end.
      return hasHeader(path)
          || (!name.matches(".*\\.(drat|drup|lrat|proof)")
              && !new DimacsReader().read(path).hasEmptyClause());
    } catch (InputException notAFormula) {
      return false;
    }
  }

  private static boolean hasHeader(Path path) throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Inputs.text(Inputs.open(path)), ISO_8859_1))) {
      for (int next = text.read(); next >= 0; next = text.read()) {
        if (next == 'c' || next == 'C') {
          text.readLine();
        } else if (!Character.isWhitespace(next)) {
          return (next == 'p' || next == 'P') && Character.isWhitespace(text.read());
        }
      }
      return false;
    }
  }

  private static UserError refusal(String role, Path path, String reason) {
    return new UserError("cannot write the " + role + " to " + path + ": " + reason);
  }
}
