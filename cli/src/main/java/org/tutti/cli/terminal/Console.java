package org.tutti.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Inputs;
import org.tutti.formats.formula.Valuation;

/** The three standard streams. Any thread may write. A failed write is remembered, not thrown. */
public final class Console {
  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final @Nullable InputStream input;
  private final PrintStream output;
  private final PrintStream errors;
  private volatile @Nullable IOException failure;

  /** Null stands for the process's own standard input. */
  public Console(@Nullable InputStream input, OutputStream output, OutputStream errors) {
    this.input = input;
    this.output = new PrintStream(new BufferedOutputStream(new Watched(output)), false, UTF_8);
    this.errors = new PrintStream(errors, true, UTF_8);
  }

  public static Console system() {
    return new Console(
        null, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
  }

  public InputStream input() {
    return input == null ? Inputs.standardInput() : input;
  }

  /** The launcher says so: Java 17 cannot ask about standard input alone. */
  public boolean inputIsTerminal() {
    return input == null && Boolean.getBoolean("tutti.terminal");
  }

  public boolean errorsAreTerminal() {
    return input == null && Boolean.getBoolean("tutti.errors.terminal");
  }

  public PrintStream output() {
    return output;
  }

  public PrintStream errors() {
    return errors;
  }

  /** Prints one line, whatever characters the text holds. */
  public void line(String text) {
    output.print(Text.printable(text) + "\n");
  }

  public void lines(List<String> lines) {
    lines.forEach(this::line);
    flush();
  }

  public void comment(String text) {
    line(text.isEmpty() ? "c" : "c " + text);
  }

  /** Prints rows as comments, and an empty one. All columns but the first are flush right. */
  public void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(Text.padRight(row.get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        line.append(" ".repeat(widths[column] + 2 - row.get(column).length()))
            .append(row.get(column));
      }
      comment(line.toString());
    }
    comment("");
  }

  /** Prints the {@code s} line, and the {@code v} lines if there is a model. */
  public void answer(Satisfiability status, @Nullable Valuation model) throws IOException {
    line("s " + status.name());
    if (model != null) {
      DimacsWriter.write(model, output());
    }
    flush();
  }

  public void flush() {
    output.flush();
  }

  public void warning(String message) {
    notice("warning: " + message);
  }

  public void error(String message) {
    notice("error: " + message);
  }

  /** Returns why standard output cannot be written, or null while it can. */
  public @Nullable IOException failure() {
    return failure;
  }

  /** Returns whether the output failed because its reader has gone. */
  public boolean pipeIsClosed() {
    if (failure == null) {
      return false;
    }
    if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    // The message is in the user's language, so also look at what the output is.
    try {
      int type = FILE_TYPE_BITS & (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
      return input == null && (type == PIPE || type == SOCKET);
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }

  /** Prints a line on standard error. */
  public void notice(String message) {
    flush();
    errors.print("tutti: " + Text.printable(message) + "\n");
  }

  /** Keeps the first failure, which a {@link PrintStream} would reduce to a flag. */
  private final class Watched extends OutputStream {
    private final OutputStream target;

    Watched(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (failure == null) {
          target.write(bytes, offset, length);
        }
      } catch (IOException thrown) {
        failure = thrown;
      }
    }
  }
}
