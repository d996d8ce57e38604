package org.tutti.configs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The TOML files that are packaged with this module. */
public final class BuiltInFiles {
  /** The file that defines the built-in members. */
  public static final String MEMBERS = "members";

  /** The default portfolio. */
  public static final String DEFAULT = "default";

  /** The portfolios that go by their name: the default, and those for the other usual cases. */
  public static final List<String> PORTFOLIOS =
      List.of(DEFAULT, "sat", "unsat", "low-memory", "many-cores", "published");

  /** What the name of a published solver's preset starts with. */
  public static final String PAPERS = "papers/";

  private BuiltInFiles() {}

  /** Returns the names of the files in {@code configs/papers}, which a module cannot list. */
  public static List<String> presets() {
    return Stream.of(
            "core-closed",
            "core-halved-activity",
            "core-halved-lbd",
            "decision-permanent",
            "decision-temporary",
            "glucose",
            "glucose-bridge-uniform",
            "glucose-gb",
            "glucose-hc-initial",
            "hc-core",
            "hc-core-size8",
            "hcbump-l",
            "hcbump-v",
            "hcdel",
            "hcnoreduce",
            "maple-chrono",
            "maple-chrono-gb",
            "maple-lcm-dist",
            "maple-lcm-dist-gb",
            "maple-lrb",
            "maple-lrb-gb",
            "online-age",
            "online-ru",
            "online-ru-tier2",
            "online-rud",
            "online-rul",
            "permanent-size8",
            "plain")
        .map(name -> PAPERS + name)
        .toList();
  }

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
