package org.tutti.lab.bench;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.InputFormat;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;
import org.tutti.lab.results.Instance;

/**
 * Finds the formulas that a command line names. Each is read, so a bad one shows before any run.
 */
public final class FormulaSet {
  private static final Pattern FORMULA_NAME =
      Pattern.compile("[^.].*\\.(cnf|dimacs)(\\.(gz|bz2|xz|lzma))?", Pattern.DOTALL);

  private FormulaSet() {}

  /** Takes files as they are, and searches folders to any depth. */
  public static List<Instance> read(
      List<Path> places, ReadSettings settings, Consumer<String> warnings) throws IOException {
    Map<Path, String> names = new LinkedHashMap<>();
    for (Path place : places) {
      for (Path file : files(place, warnings)) {
        Path name = file.equals(place) ? file.getFileName() : place.relativize(file);
        names.putIfAbsent(file, String.valueOf(name));
      }
    }
    DimacsReader reader = new DimacsReader(settings, warnings, () -> false);
    Map<String, Instance> formulas = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : names.entrySet()) {
      Formula formula = reader.read(file.getKey());
      Instance instance =
          new Instance(
              writePlain(formula, OutputStream.nullOutputStream()),
              file.getValue(),
              location(file.getKey()),
              formula.variables(),
              formula.clauses());
      Instance same = formulas.putIfAbsent(instance.sha256(), instance);
      if (same != null && !same.path().equals(instance.path())) {
        warnings.accept(file.getKey() + " is left out: it has the clauses of " + same.name());
      }
    }
    return List.copyOf(formulas.values());
  }

  /** Reads a formula again, with the leeway that its first reading may have needed. */
  public static Formula reread(Instance formula) throws IOException {
    ReadSettings accepted = new ReadSettings(Strictness.RELAXED, InputFormat.CNF);
    return new DimacsReader(accepted, warning -> {}, () -> false).read(Path.of(formula.path()));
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

  private static List<Path> files(Path place, Consumer<String> warnings) throws IOException {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    if (!Files.exists(place)) {
      throw new NoSuchFileException(place.toString());
    }
    if (!Files.isDirectory(place)) {
      throw new InputException(place + ": not a file or folder, so it cannot be read many times");
    }
    List<Path> found = new ArrayList<>();
    List<Path> doubtful = new ArrayList<>();
    for (Path file : contents(place)) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      if (FORMULA_NAME.matcher(name).matches() && Files.isRegularFile(file)) {
        found.add(file);
      } else if (name.contains(".cnf") && !name.startsWith(".") && !Files.isDirectory(file)) {
        doubtful.add(file);
      }
    }
    if (found.isEmpty()) {
      throw new InputException(place + ": it holds no .cnf or .dimacs file, plain or compressed");
    }
    if (!doubtful.isEmpty()) {
      String more = doubtful.size() == 1 ? "" : " and " + (doubtful.size() - 1) + " more";
      warnings.accept("not taken for a formula: " + doubtful.get(0) + more);
    }
    return found;
  }

  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.sorted().toList();
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof FileSystemLoopException loop) {
        throw new InputException(loop.getFile() + ": the link leads back to a folder above it");
      }
      throw failure;
    }
  }

  /** Returns a path as text, which must lead to the file again. */
  private static String location(Path file) throws IOException {
    String path = file.toRealPath().toString();
    if (!new File(path).exists()) {
      throw new InputException(file + ": its name is not in this system's encoding; rename it");
    }
    return path;
  }
}
