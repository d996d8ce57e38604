package org.tutti.configs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The TOML files that are packaged with this module. */
public final class BuiltInFiles {
  /** The file that defines the built-in members. */
  public static final String MEMBERS = "members";

  /** The default portfolio. */
  public static final String DEFAULT = "default";

  private BuiltInFiles() {}

  /** Returns the text of {@code configs/NAME.toml}, or null if there is no such file. */
  public static @Nullable String text(String name) {
    // Unlike the class, the module does not search the whole JDK first.
    Module module = BuiltInFiles.class.getModule();
    try (InputStream input = module.getResourceAsStream("org/tutti/configs/" + name + ".toml")) {
      return input == null ? null : new String(input.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
