package org.tutti.cli.solve;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Values;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.portfolio.run.RunSettings;

/**
 * Fills in a plain solve without picocli, which takes longer to start than the JVM. It defines
 * nothing: a test holds it to the model, and every mistake or rarer flag is left to that.
 */
public final class Shortcut {
  private static final Map<String, String> SYNONYMS =
      Map.of("-q", "--quiet", "-n", "--no-model", "-t", "--timeout", "--time", "--timeout");

  private final SolveCommand command = new SolveCommand();
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> words = new ArrayDeque<>();

  private Shortcut() {}

  /** Returns null unless the words are a plain and correct solve. */
  public static @Nullable SolveCommand parse(List<String> words) {
    Shortcut shortcut = new Shortcut();
    shortcut.words.addAll(words);
    if (!words.isEmpty() && mayNameCommand(words.get(0)) && !shortcut.words.pop().equals("solve")) {
      return null;
    }
    try {
      while (!shortcut.words.isEmpty()) {
        shortcut.take(shortcut.words.pop());
      }
      return shortcut.command;
    } catch (UserError | IllegalArgumentException notPlain) {
      return null;
    }
  }

  private void take(String word) {
    if (!isFlag(word)) {
      require(command.secondOperand == null);
      if (command.named == null) {
        command.named = Source.of(word);
      } else {
        command.secondOperand = Path.of(word);
      }
      return;
    }
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    require(seen.add(SYNONYMS.getOrDefault(name, name)));
    switch (word) {
      case "-q", "--quiet" -> command.quiet = true;
      case "-n", "--no-model" -> command.noModel = true;
      case "--no-binary" -> command.proof.noBinary = true;
      case "--verify" -> command.proof.verify = true;
      case "--deterministic" -> command.deterministic = true;
      default -> set(name, equals < 0 ? words.poll() : word.substring(equals + 1));
    }
  }

  private void set(String name, @Nullable String given) {
    String value = Objects.requireNonNullElse(given, "");
    require(!value.isEmpty() && !isFlag(value));
    switch (name) {
      case "--threads" -> {
        command.portfolio.threads = Integer.parseInt(value);
        require(
            command.portfolio.threads >= 1 && command.portfolio.threads <= RunSettings.MAX_THREADS);
      }
      case "-t", "--time", "--timeout" -> command.timeout = Values.time(value);
      case "--conflicts" -> command.conflicts = Long.parseLong(value);
      case "--seed" -> command.seed = Long.parseLong(value);
      case "--config" -> command.portfolio.config = value;
      case "--members" -> command.portfolio.members = value;
      case "--proof" -> command.proof.file = Path.of(value);
      case "--stats" -> command.statisticsFile = Path.of(value);
      default -> require(false);
    }
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }

  /** No command's name holds a dot or a slash. */
  private static boolean mayNameCommand(String word) {
    return !word.contains(".") && !word.contains("/") && !word.startsWith("-");
  }

  private static void require(boolean plain) {
    if (!plain) {
      throw new IllegalArgumentException();
    }
  }
}
