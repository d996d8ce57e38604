package org.tutti.lab.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.InputException;
import org.tutti.lab.results.Instance;

/**
 * Finds the formulas that a command line names. Each is read, so a bad one shows before any run.
 */
public final class FormulaSet {
  private static final Pattern FORMULA_NAME =
      Pattern.compile(
          "[^.].*\\.(cnf|dimacs)(\\.(gz|bz2|xz|lzma))?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private FormulaSet() {}

  /** Takes files as they are, and searches folders to any depth. */
  public static List<Instance> read(List<Path> places, Consumer<String> warnings)
      throws IOException {
    Map<Path, String> names = new LinkedHashMap<>();
    for (Path place : places) {
      for (Path file : files(place)) {
        Path name = file.equals(place) ? file.getFileName() : place.relativize(file);
        names.putIfAbsent(file, String.valueOf(name));
      }
    }
    DimacsReader reader = new DimacsReader(false, warnings, () -> false);
    Map<String, Instance> formulas = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : names.entrySet()) {
      Formula formula = reader.read(file.getKey());
      Instance instance =
          new Instance(
              writePlain(formula, OutputStream.nullOutputStream()),
              file.getValue(),
              file.getKey().toRealPath().toString(),
              formula.variables(),
              formula.clauses());
      Instance same = formulas.putIfAbsent(instance.sha256(), instance);
      if (same != null && !same.path().equals(instance.path())) {
        warnings.accept(file.getKey() + " is left out: it has the clauses of " + same.name());
      }
    }
    return List.copyOf(formulas.values());
  }

  /** Writes plain DIMACS, and returns its SHA-256. */
  static String writePlain(Formula formula, OutputStream output) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
    DimacsWriter.write(formula, new DigestOutputStream(output, digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> files(Path place) throws IOException {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    if (!Files.exists(place)) {
      throw new NoSuchFileException(place.toString());
    }
    if (!Files.isDirectory(place)) {
      throw new InputException(place + ": not a file or folder, so it cannot be read many times");
    }
    try (Stream<Path> all = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> found = all.filter(FormulaSet::looksLikeFormula).sorted().toList();
      if (found.isEmpty()) {
        throw new InputException(place + ": it holds no .cnf or .dimacs file, plain or compressed");
      }
      return found;
    }
  }

  private static boolean looksLikeFormula(Path file) {
    return FORMULA_NAME.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file);
  }
}
