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
  /** The most tables and arrays around a value. Both the library and we recurse on them. */
  static final int MAX_DEPTH = 32;

  private TomlSyntax() {}

  /** Returns the top-level entries. */
  static List<Entry> parse(String text, String file) {
    checkBrackets(text, file);
    TomlParseResult result = Toml.parse(text);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new ConfigurationException(
          file, error.position().line(), "not valid TOML: " + error.getMessage());
    }
    return entries(result, 1, 0, file);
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

  /** Refuses brackets that nest too deep before the library sees them. */
  private static void checkBrackets(String text, String file) {
    int arrays = 0;
    int tables = 0;
    for (int at = 0; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '[' -> arrays++;
        case ']' -> arrays = Math.max(0, arrays - 1);
        case '{' -> tables++;
        case '}' -> tables = Math.max(0, tables - 1);
        case '#', '"', '\'' -> at = endOfText(text, at);
        default -> {}
      }
      if (arrays + tables > MAX_DEPTH) {
        checkDepth(arrays + tables, file, (int) text.substring(0, at + 1).lines().count());
      }
    }
  }

  /** Returns the last position of the comment or string that begins here. */
  private static int endOfText(String text, int start) {
    char mark = text.charAt(start);
    String triple = String.valueOf(mark).repeat(3);
    boolean multiline = mark != '#' && text.startsWith(triple, start);
    int at = start + (multiline ? 3 : 1);
    for (; at < text.length(); at += mark == '"' && text.charAt(at) == '\\' ? 2 : 1) {
      if (multiline && text.startsWith(triple, at) && !text.startsWith(triple, at + 1)) {
        return at + 2;
      }
      if (!multiline && (text.charAt(at) == '\n' || (text.charAt(at) == mark && mark != '#'))) {
        return at;
      }
    }
    return at;
  }

  private static void checkDepth(int depth, String file, int line) {
    if (depth > MAX_DEPTH) {
      String problem = "tables and arrays nest more than " + MAX_DEPTH + " deep";
      throw new ConfigurationException(file, line, problem);
    }
  }

  private static List<Entry> entries(TomlTable table, int tableLine, int depth, String file) {
    List<Entry> entries = new ArrayList<>();
    for (String key : table.keySet()) {
      List<String> path = List.of(key);
      TomlPosition position = table.inputPositionOf(path);
      entries.add(
          entry(key, position == null ? tableLine : position.line(), table.get(path), depth, file));
    }
    return entries;
  }

  private static Entry entry(String key, int line, @Nullable Object value, int depth, String file) {
    checkDepth(depth, file, line);
    if (value instanceof TomlTable table) {
      return new Entry(key, line, Kind.TABLE, "", entries(table, line, depth + 1, file));
    }
    if (value instanceof TomlArray array) {
      List<Entry> elements = new ArrayList<>();
      for (int index = 0; index < array.size(); index++) {
        elements.add(
            entry(key, array.inputPositionOf(index).line(), array.get(index), depth + 1, file));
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
