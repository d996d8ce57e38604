package org.tutti.lab.tester;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.portfolio.run.RunSettings;

/**
 * A failure on disk.
 *
 * @param file the formula, under comments that give the fault and the command
 * @param command replays it in a POSIX shell, from the project's folder
 */
public record Replay(Path file, String command) {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./,=+-]+");

  /** Saves a failure under the given name, or under a numbered one if that is taken. */
  public static Replay save(Failure failure, Path folder, String name) throws IOException {
    Files.createDirectories(folder);
    Path file = folder.toAbsolutePath().resolve(name + ".cnf");
    for (int copy = 2; Files.exists(file); copy++) {
      file = file.resolveSibling(name + "-" + copy + ".cnf");
    }
    String command = command(failure, file);
    String comments =
        (failure.fault().description() + retirement(failure) + "\n" + command)
            .lines()
            .map(line -> "c " + line + "\n")
            .collect(Collectors.joining());
    try (OutputStream output = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      output.write(comments.getBytes(UTF_8));
      DimacsWriter.write(failure.testCase().formula(), output);
    }
    return new Replay(file, command);
  }

  /** No flag makes a member fail, so the command alone may not replay such a case. */
  private static String retirement(Failure failure) {
    return failure.testCase().settings().kinds() instanceof RetiringOwners planted
        ? "\nThe tester has also planted " + planted + "; its --first replays that."
        : "";
  }

  private static String command(Failure failure, Path file) {
    TestCase testCase = failure.testCase();
    RunSettings settings = testCase.settings();
    List<String> words = new ArrayList<>(List.of("./tutti", file.toString()));
    words.addAll(List.of("--threads", Integer.toString(settings.threads())));
    words.addAll(List.of("--seed", Long.toString(settings.seed())));
    words.addAll(List.of("--members", String.join(",", testCase.members())));
    if (settings.deterministic()) {
      words.add("--deterministic");
    }
    if (settings.conflictLimit() != RunSettings.NO_LIMIT) {
      words.addAll(List.of("--conflicts", Long.toString(settings.conflictLimit())));
    }
    testCase.options().forEach(option -> words.addAll(List.of("--set", option)));
    boolean checksProof = failure.fault().kind() == Fault.Kind.WRONG_PROOF;
    ProofFormat format = testCase.proofFormat();
    String proof = file + ".drat";
    if (format != null) {
      words.addAll(List.of("--proof-format", format.name().toLowerCase(Locale.ROOT)));
    }
    if (format != null || checksProof) {
      words.addAll(List.of("--proof", proof));
    }
    String solve = "JAVA_OPTS=-ea " + join(words);
    List<String> check = List.of("./tutti", "check", "--strict", file.toString(), proof);
    return checksProof ? solve + "; " + join(check) : solve;
  }

  private static String join(List<String> words) {
    return words.stream().map(Replay::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
