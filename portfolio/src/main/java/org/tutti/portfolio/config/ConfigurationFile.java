package org.tutti.portfolio.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.configs.BuiltInFiles;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionException;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.config.Entry.Kind;

/** Gives the entries of one TOML file their meaning, and refuses what has none. */
final class ConfigurationFile {
  static final int VERSION = 2;

  /** What a member extends to start from the option table's own defaults. */
  static final String DEFAULTS = "defaults";

  static final String SHARING = "sharing";

  private static final List<String> TOP_KEYS =
      List.of("version", "threads", "single", "repeat", SHARING, "member");
  private static final List<String> MEMBER_KEYS = List.of("name", "extends", "description");

  private final String file;
  private final Map<String, Entry> top;
  private final Map<String, MemberSettings> members = new LinkedHashMap<>();
  private final Map<String, String> descriptions = new HashMap<>();

  /** What a name can stand for: a member above, or else a built-in one. */
  private final Map<String, Options> known = new LinkedHashMap<>();

  ConfigurationFile(String file, List<Entry> entries, List<MemberSettings> builtIns) {
    this.file = file;
    Entry version = byKey(entries).get("version");
    top =
        byKey(
            version != null && version.text().equals("1")
                ? Migration.fromVersion1(entries)
                : entries);
    for (MemberSettings member : builtIns) {
      known.put(member.name(), member.options());
    }
    known.put(DEFAULTS, SolverOptions.TABLE.defaults());
    checkTopLevel(entries);
    Entry tables = top.get("member");
    if (tables != null) {
      expect(tables, Kind.ARRAY, "tables, each headed [[member]]");
      for (Entry table : tables.children()) {
        addMember(table);
      }
    }
  }

  List<MemberSettings> members() {
    return List.copyOf(members.values());
  }

  String description(String member) {
    return descriptions.getOrDefault(member, "");
  }

  /** Returns the file's portfolio. The base supplies the members and sharing options it omits. */
  Configuration over(Configuration base) {
    List<MemberSettings> chosen = members.isEmpty() ? base.members() : members();
    MemberSettings single = members.isEmpty() ? base.single() : chosen.get(0);
    Entry singleEntry = top.get("single");
    if (singleEntry != null) {
      String name = text(singleEntry);
      single = NameLookup.find(chosen, name);
      if (single == null) {
        throw error(singleEntry, NameLookup.unknown("member", name, NameLookup.of(chosen)));
      }
    }
    Options sharing = base.sharing();
    Entry table = top.get(SHARING);
    if (table != null) {
      expect(table, Kind.TABLE, "a table headed [sharing]");
      checkKeys(sharing.table(), table, List.of());
      sharing = withOptions(sharing, table, List.of());
    }
    int repeat = count("repeat", chosen.size(), members.isEmpty() ? base.repeat() : chosen.size());
    int threads = count("threads", Configuration.MAX_THREADS, Configuration.ANY_THREADS);
    return new Configuration(chosen, single, sharing, repeat, threads);
  }

  private int count(String key, int most, int ifAbsent) {
    Entry entry = top.get(key);
    if (entry == null) {
      return ifAbsent;
    }
    boolean whole = entry.kind() == Kind.NUMBER && entry.text().matches("[1-9][0-9]{0,8}");
    if (!whole || Integer.parseInt(entry.text()) > most) {
      throw wrongType(entry, "a whole number from 1 to " + most);
    }
    return Integer.parseInt(entry.text());
  }

  private void checkTopLevel(List<Entry> entries) {
    // The version comes first: a newer file may have keys that we do not know.
    Entry version = top.get("version");
    if (version != null) {
      expect(version, Kind.NUMBER, "a whole number");
      if (!List.of("1", Integer.toString(VERSION)).contains(version.text())) {
        throw error(
            version, "this Tutti reads versions 1 and " + VERSION + ", not " + version.text());
      }
    }
    for (Entry entry : entries) {
      if (SolverOptions.TABLE.has(entry.key())) {
        throw error(entry, "option '" + entry.key() + "' belongs in a [[member]] table");
      }
      if (!TOP_KEYS.contains(entry.key())) {
        throw error(entry, NameLookup.unknown("key", entry.key(), TOP_KEYS));
      }
    }
    if (version == null) {
      throw new ConfigurationException(
          file, 1, "the file must begin with 'version = " + VERSION + "'");
    }
  }

  private void addMember(Entry table) {
    expect(table, Kind.TABLE, "tables, each headed [[member]]");
    checkKeys(SolverOptions.TABLE, table, MEMBER_KEYS);
    Map<String, Entry> keys = byKey(table.children());
    Entry nameEntry = keys.get("name");
    if (nameEntry == null) {
      throw error(table, "this member has no 'name'");
    }
    String name = text(nameEntry);
    if (name.isEmpty() || name.equals(DEFAULTS) || name.equals(SHARING)) {
      throw error(nameEntry, "a member cannot be named '" + name + "'");
    }
    if (members.containsKey(name)) {
      throw error(nameEntry, "a second member named '" + name + "'");
    }
    Options options = withOptions(parent(nameEntry, keys.get("extends")), table, MEMBER_KEYS);
    members.put(name, new MemberSettings(name, options));
    known.put(name, options);
    Entry description = keys.get("description");
    if (description != null) {
      descriptions.put(name, text(description));
    }
  }

  private Options parent(Entry name, @Nullable Entry extension) {
    Entry reference = extension == null ? name : extension;
    Options parent = known.get(text(reference));
    if (parent == null && BuiltInFiles.presets().contains(reference.text())) {
      parent = Objects.requireNonNull(Configurations.preset(reference.text())).options();
    }
    if (parent == null) {
      String hint = extension == null ? " (a member of your own needs 'extends')" : "";
      throw error(reference, NameLookup.unknown("member", reference.text(), known.keySet()) + hint);
    }
    return parent;
  }

  private void checkKeys(OptionTable options, Entry table, List<String> otherKeys) {
    for (Entry entry : table.children()) {
      String key = entry.key();
      if (options.has(key) || options.hasRetired(key) || otherKeys.contains(key)) {
        continue;
      }
      if (TOP_KEYS.contains(key)) {
        throw error(entry, "'" + key + "' belongs at the top, before the first table");
      }
      List<String> valid = new ArrayList<>(otherKeys);
      for (Option option : options.options()) {
        valid.add(option.name());
      }
      throw error(entry, NameLookup.unknown("key", key, valid));
    }
  }

  private Options withOptions(Options base, Entry table, List<String> otherKeys) {
    Options options = base;
    for (Entry entry : table.children()) {
      if (otherKeys.contains(entry.key())) {
        continue;
      }
      try {
        Option option = base.table().find(entry.key());
        if (entry.kind() != kindOf(option.type())) {
          throw wrongType(entry, option.validValues());
        }
        options = options.with(entry.key(), value(option, entry));
      } catch (OptionException wrong) {
        throw error(entry, String.valueOf(wrong.getMessage()));
      }
    }
    return options;
  }

  /** A model's path counts from this file's folder, so that the two can move together. */
  private String value(Option option, Entry entry) {
    String text = entry.text();
    if (option.type() != Option.Type.MODEL || text.isEmpty() || text.equals(option.defaultText())) {
      return text;
    }
    try {
      return Path.of(file).resolveSibling(text).toString();
    } catch (InvalidPathException noPath) {
      return text;
    }
  }

  private static Kind kindOf(Option.Type type) {
    return switch (type) {
      case FLAG -> Kind.FLAG;
      case INTEGER, REAL -> Kind.NUMBER;
      case CHOICE, MODEL -> Kind.TEXT;
    };
  }

  private static Map<String, Entry> byKey(List<Entry> entries) {
    Map<String, Entry> map = new HashMap<>();
    for (Entry entry : entries) {
      map.put(entry.key(), entry);
    }
    return map;
  }

  private String text(Entry entry) {
    expect(entry, Kind.TEXT, "text in quotes");
    return entry.text();
  }

  private void expect(Entry entry, Kind kind, String wanted) {
    if (entry.kind() != kind) {
      throw wrongType(entry, wanted);
    }
  }

  private ConfigurationException wrongType(Entry entry, String wanted) {
    return error(entry, "'" + entry.key() + "' takes " + wanted + ", not " + entry.describe());
  }

  private ConfigurationException error(Entry entry, String problem) {
    return new ConfigurationException(file, entry.line(), problem);
  }
}
