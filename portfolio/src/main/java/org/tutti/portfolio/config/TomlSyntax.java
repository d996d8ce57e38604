package org.tutti.portfolio.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tutti.portfolio.config.Entry.Kind;

/** The only class that loads the TOML library. */
final class TomlSyntax {
  private TomlSyntax() {}

  /** Returns the top-level entries. */
  static List<Entry> parse(String text, String file) {
    TomlParseResult result = Toml.parse(text);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new ConfigurationException(
          file, error.position().line(), "not valid TOML: " + error.getMessage());
    }
    return entries(result, 1);
  }

  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character == '"' || character == '\\') {
        quoted.append('\\').append(character);
      } else if (Character.isISOControl(character)) {
        quoted.append(String.format("\\u%04x", (int) character));
      } else {
        quoted.append(character);
      }
    }
    return quoted.append('"').toString();
  }

  private static List<Entry> entries(TomlTable table, int tableLine) {
    List<Entry> entries = new ArrayList<>();
    for (String key : table.keySet()) {
      List<String> path = List.of(key);
      TomlPosition position = table.inputPositionOf(path);
      entries.add(entry(key, position == null ? tableLine : position.line(), table.get(path)));
    }
    return entries;
  }

  private static Entry entry(String key, int line, @Nullable Object value) {
    if (value instanceof TomlTable table) {
      return new Entry(key, line, Kind.TABLE, "", entries(table, line));
    }
    if (value instanceof TomlArray array) {
      List<Entry> elements = new ArrayList<>();
      for (int index = 0; index < array.size(); index++) {
        elements.add(entry(key, array.inputPositionOf(index).line(), array.get(index)));
      }
      return new Entry(key, line, Kind.ARRAY, "", elements);
    }
    return new Entry(key, line, plainKind(value), String.valueOf(value), List.of());
  }

  private static Kind plainKind(@Nullable Object value) {
    if (value instanceof String) {
      return Kind.TEXT;
    }
    if (value instanceof Number) {
      return Kind.NUMBER;
    }
    return value instanceof Boolean ? Kind.FLAG : Kind.DATE;
  }
}
