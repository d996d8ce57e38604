package org.tutti.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Flattens stored files, so that a test can ask whether one holds all of another. */
final class StoredValues {
  private StoredValues() {}

  /** Returns each setting with the table or member that it belongs to. */
  static List<String> settings(String toml) {
    List<String> settings = new ArrayList<>();
    String owner = "";
    for (String line : toml.lines().toList()) {
      if (line.startsWith("[") || line.startsWith("name = ")) {
        owner = line.replace("name = ", "");
      } else if (line.contains(" = ") && !line.matches("(#|version|extends|description).*")) {
        settings.add(owner + ": " + line);
      }
    }
    return settings;
  }

  static Map<String, String> cells(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] columns = lines.get(0).split(",", -1);
    Map<String, String> cells = new HashMap<>();
    for (int row = 1; row < lines.size(); row++) {
      String[] values = lines.get(row).split(",", -1);
      for (int column = 0; column < columns.length; column++) {
        cells.put(row + "." + columns[column], values[column]);
      }
    }
    return cells;
  }

  static Set<String> keys(Path json) throws IOException {
    Set<String> keys = new HashSet<>();
    leaves(json).keySet().forEach(path -> keys.add(path.replaceAll("\\[\\d+]", "[]")));
    return keys;
  }

  static Map<String, String> leaves(Path json) throws IOException {
    Map<String, String> leaves = new HashMap<>();
    addLeaves("", JsonParser.parseString(Files.readString(json)), leaves);
    return leaves;
  }

  private static void addLeaves(String path, JsonElement element, Map<String, String> leaves) {
    if (element.isJsonObject()) {
      element
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> addLeaves(path + "." + key, value, leaves));
    } else if (element.isJsonArray()) {
      for (int index = 0; index < element.getAsJsonArray().size(); index++) {
        addLeaves(path + "[" + index + "]", element.getAsJsonArray().get(index), leaves);
      }
    } else {
      leaves.put(path, element.toString());
    }
  }

  /** Returns every value in a database, by table, row and column. */
  static Map<String, String> rows(Path file) throws SQLException {
    Map<String, String> cells = new HashMap<>();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement();
        ResultSet tables =
            statement.executeQuery("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
      while (tables.next()) {
        addRows(database, tables.getString(1), cells);
      }
    }
    return cells;
  }

  private static void addRows(Connection database, String table, Map<String, String> cells)
      throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
      for (int row = 1; rows.next(); row++) {
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          String name = rows.getMetaData().getColumnName(column);
          cells.put(table + " " + row + "." + name, String.valueOf(rows.getString(column)));
        }
      }
    }
  }

  /** Leaves out the options and counters that the changelog says are gone. */
  static List<String> withoutRetired(Collection<String> settingsOrKeys) {
    String retired = "common-elimination|preprocess-once|followed_eliminations|copied_binaries";
    return settingsOrKeys.stream().filter(Pattern.compile(retired).asPredicate().negate()).toList();
  }
}
