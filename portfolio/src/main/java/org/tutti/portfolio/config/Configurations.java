package org.tutti.portfolio.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.configs.BuiltInFiles;
import org.tutti.formats.formula.Inputs;
import org.tutti.sharing.SharingOptions;

/** Loads configurations. A wrong one throws a {@link ConfigurationException}. */
public final class Configurations {
  private static final int LARGEST_FILE = 1 << 22;

  // Two threads may both load these, which is harmless.
  private static volatile @Nullable ConfigurationFile membersFile;
  private static volatile @Nullable Configuration defaultPortfolio;

  private Configurations() {}

  /** Returns the members of {@code configs/members.toml}. */
  public static List<MemberSettings> builtInMembers() {
    return membersFile().members();
  }

  /** Returns the one-line description of a built-in member. */
  public static String description(MemberSettings builtIn) {
    return membersFile().description(builtIn.name());
  }

  /** Returns the portfolio of {@code configs/default.toml}. */
  public static Configuration defaultPortfolio() {
    Configuration portfolio = defaultPortfolio;
    if (portfolio == null) {
      List<MemberSettings> members = builtInMembers();
      Configuration base =
          new Configuration(members, members.get(0), SharingOptions.TABLE.defaults());
      portfolio = builtInFile(BuiltInFiles.DEFAULT, members).over(base);
      defaultPortfolio = portfolio;
    }
    return portfolio;
  }

  /**
   * Loads a file, or else the built-in portfolio or the lone built-in member or preset of that
   * name.
   */
  public static Configuration load(String fileOrName) throws IOException {
    Path file = Path.of(fileOrName);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return parse(readText(file), fileOrName);
    }
    return builtIn(fileOrName, "no such file, and not");
  }

  /** Returns the built-in portfolio, or the lone built-in member or preset, of a name. */
  public static Configuration builtIn(String name) {
    return builtIn(name, "not");
  }

  private static Configuration builtIn(String fileOrName, String denial) {
    if (BuiltInFiles.PORTFOLIOS.contains(fileOrName)) {
      return builtInFile(fileOrName, builtInMembers()).over(defaultPortfolio());
    }
    MemberSettings member = NameLookup.find(builtInMembers(), fileOrName);
    member = member == null ? preset(fileOrName) : member;
    if (member != null) {
      return new Configuration(List.of(member), member, defaultPortfolio().sharing());
    }
    List<String> names = NameLookup.of(builtInMembers());
    names.addAll(0, BuiltInFiles.PORTFOLIOS);
    names.add(BuiltInFiles.PAPERS + "NAME");
    throw new ConfigurationException(
        fileOrName + ": " + denial + " one of the built-in " + String.join(", ", names));
  }

  /** Loads a file. */
  public static Configuration read(Path file) throws IOException {
    return parse(readText(file), file.toString());
  }

  /** Returns the top-level entries of any TOML file. */
  public static List<Entry> entries(Path file) throws IOException {
    return TomlSyntax.parse(readText(file), file.toString());
  }

  /** Parses TOML, which errors call by the given file name. */
  public static Configuration parse(String toml, String file) {
    return new ConfigurationFile(file, TomlSyntax.parse(toml, file), builtInMembers())
        .over(defaultPortfolio());
  }

  /** Returns the names of the published solvers' presets, which serve wherever a member's does. */
  public static List<String> presets() {
    return BuiltInFiles.presets();
  }

  /** Returns the member of the preset {@code papers/NAME}, or null for any other kind of name. */
  static @Nullable MemberSettings preset(String name) {
    if (!name.startsWith(BuiltInFiles.PAPERS)) {
      return null;
    }
    if (!BuiltInFiles.presets().contains(name)) {
      throw new ConfigurationException(NameLookup.unknown("preset", name, BuiltInFiles.presets()));
    }
    return builtInFile(name, builtInMembers()).members().get(0);
  }

  private static ConfigurationFile membersFile() {
    ConfigurationFile file = membersFile;
    if (file == null) {
      file = builtInFile(BuiltInFiles.MEMBERS, List.of());
      membersFile = file;
    }
    return file;
  }

  private static ConfigurationFile builtInFile(String name, List<MemberSettings> builtIns) {
    String file = "configs/" + name + ".toml";
    String text = Objects.requireNonNull(BuiltInFiles.text(name), file);
    List<Entry> entries = Preparsed.entries(name, text);
    return new ConfigurationFile(
        file, entries == null ? TomlSyntax.parse(text, file) : entries, builtIns);
  }

  private static String readText(Path file) throws IOException {
    ByteBuffer bytes;
    try (InputStream input = Inputs.text(Inputs.open(file))) {
      bytes = ByteBuffer.wrap(input.readNBytes(LARGEST_FILE));
      if (input.read() >= 0) {
        throw new ConfigurationException(file + ": too large to be a configuration");
      }
    }
    CharBuffer characters = CharBuffer.allocate(bytes.remaining());
    boolean malformed = UTF_8.newDecoder().decode(bytes, characters, true).isError();
    String text = characters.flip().toString();
    if (malformed) {
      int line = text.split("\n", -1).length;
      throw new ConfigurationException(file.toString(), line, "not UTF-8; save the file as UTF-8");
    }
    return text;
  }
}
