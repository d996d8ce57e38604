package org.tutti.cli.flags;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.formats.output.OutputGuard;

/** The files of one run. Every command names its inputs here, and gets its outputs from here. */
public final class RunFiles {
  /** Produces a file's text. */
  public interface TextContent {
    void writeTo(Writer text) throws IOException;
  }

  private final OutputGuard guard;

  RunFiles(boolean force) {
    guard = new OutputGuard(force);
  }

  /** Writes an output in UTF-8, if the user has asked for it. */
  public static void write(@Nullable Output output, TextContent content) throws IOException {
    if (output != null) {
      output.write(
          stream -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
              content.writeTo(text);
            }
          });
    }
  }

  /** Notes inputs, before any output: a missing one is the likelier mistake, so it comes first. */
  public void readsInputs(List<Source> inputs) throws IOException {
    for (Source input : inputs) {
      if (input.file() != null && Files.notExists(input.location())) {
        throw new NoSuchFileException(input.name());
      }
      reads("input", input.location());
    }
  }

  public void reads(String role, Path file) throws IOException {
    guard.reads(role, file);
  }

  public void reads(String role, List<Path> files) throws IOException {
    for (Path file : files) {
      reads(role, file);
    }
  }

  public Output claim(String role, Path file, FileKind kind) throws IOException {
    if (file.toString().isEmpty() || file.toString().equals("-")) {
      throw new UserError("writing the " + role + " needs a file name, not '" + file + "'");
    }
    return guard.claim(role, file, kind);
  }

  public @Nullable Output claimIfNamed(String role, @Nullable Path file, FileKind kind)
      throws IOException {
    return file == null ? null : claim(role, file, kind);
  }
}
