package org.tutti.lab.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tutti.formats.formula.InputException;

/** An outside solver's command line. It is split at spaces outside quotes; no shell sees it. */
record CommandTemplate(List<String> words) {
  private static final String FILE = "{file}";
  private static final String SEED = "{seed}";
  private static final String THREADS = "{threads}";

  static CommandTemplate parse(String text) throws InputException {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int index = 0; index <= text.length(); index++) {
      char character = index < text.length() ? text.charAt(index) : ' ';
      if (quote == 0 && Character.isWhitespace(character)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? character == '"' || character == '\'' : character == quote) {
        quote = quote == 0 ? character : 0;
      } else {
        word.append(character);
      }
    }
    if (quote != 0) {
      throw new InputException("a quote is not closed in the command: " + text);
    }
    if (words.isEmpty()) {
      throw new InputException("a solver's command is empty");
    }
    return new CommandTemplate(words);
  }

  /** Returns whether the system would find and run a program of this name. */
  static boolean isProgram(String name) {
    if (name.contains("/") || name.contains(File.separator)) {
      return isExecutable(Path.of(name));
    }
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String folder : path.split(File.pathSeparator, -1)) {
      if (isExecutable(Path.of(folder, name)) || isExecutable(Path.of(folder, name + ".exe"))) {
        return true;
      }
    }
    return false;
  }

  boolean takesThreads() {
    return mentions(THREADS);
  }

  List<String> fill(Path file, long seed, int threads) {
    List<String> command = new ArrayList<>();
    for (String word : words) {
      command.add(
          word.replace(SEED, Long.toString(seed))
              .replace(THREADS, Integer.toString(threads))
              .replace(FILE, file.toString()));
    }
    if (!mentions(FILE)) {
      command.add(file.toString());
    }
    return command;
  }

  private boolean mentions(String placeholder) {
    return words.stream().anyMatch(word -> word.contains(placeholder));
  }

  private static boolean isExecutable(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
