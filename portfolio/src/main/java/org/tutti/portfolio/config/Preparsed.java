package org.tutti.portfolio.config;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.configs.BuiltInFiles;
import org.tutti.portfolio.config.Entry.Kind;

/**
 * What the built-in TOML files parse to, stored by the build, because starting the TOML parser
 * takes longer than starting the JVM. Text that the build has not seen is parsed as usual.
 */
public final class Preparsed {
  private static final int VERSION = 1;

  private Preparsed() {}

  /** The build's entry point. The argument is the folder of this module's classes. */
  public static void main(String[] arguments) throws IOException {
    List<String> names = new ArrayList<>(BuiltInFiles.PORTFOLIOS);
    names.add(BuiltInFiles.MEMBERS);
    for (String name : names) {
      String text = Objects.requireNonNull(BuiltInFiles.text(name));
      List<Entry> entries = TomlSyntax.parse(text, name + ".toml");
      Path file = Path.of(arguments[0], resource(name));
      try (DataOutputStream output = new DataOutputStream(Files.newOutputStream(file))) {
        output.writeInt(VERSION);
        output.writeInt(text.hashCode());
        write(entries, output);
      }
    }
  }

  /** Returns the entries of a built-in file, or null unless they were stored for this very text. */
  static @Nullable List<Entry> entries(String name, String text) {
    try (InputStream stored = Preparsed.class.getModule().getResourceAsStream(resource(name))) {
      if (stored == null) {
        return null;
      }
      DataInput input = new DataInputStream(new ByteArrayInputStream(stored.readAllBytes()));
      return input.readInt() == VERSION && input.readInt() == text.hashCode() ? read(input) : null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String resource(String name) {
    return "org/tutti/portfolio/config/" + name + ".parsed";
  }

  private static void write(List<Entry> entries, DataOutput output) throws IOException {
    output.writeInt(entries.size());
    for (Entry entry : entries) {
      output.writeUTF(entry.key());
      output.writeInt(entry.line());
      output.writeUTF(entry.kind().name());
      output.writeUTF(entry.text());
      write(entry.children(), output);
    }
  }

  private static List<Entry> read(DataInput input) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (int remaining = input.readInt(); remaining > 0; remaining--) {
      String key = input.readUTF();
      int line = input.readInt();
      Kind kind = Kind.valueOf(input.readUTF());
      entries.add(new Entry(key, line, kind, input.readUTF(), read(input)));
    }
    return entries;
  }
}
