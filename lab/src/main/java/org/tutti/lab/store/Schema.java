package org.tutti.lab.store;

import java.util.List;

/**
 * One kind of SQLite file.
 *
 * @param description what an error calls such a file
 * @param applicationId tells it from every other kind, as {@code PRAGMA application_id}
 * @param version stored as {@code PRAGMA user_version}
 * @param statements create the tables as they were when the version was first released
 * @param additions the columns since then, which a writer gives to every file that lacks them
 */
public record Schema(
    String description,
    int applicationId,
    int version,
    List<String> statements,
    List<AddedColumn> additions) {
  public Schema(String description, int applicationId, int version, List<String> statements) {
    this(description, applicationId, version, statements, List.of());
  }

  /** A column that is NULL in older rows. A reader leaves a file as it is, so it may find none. */
  public record AddedColumn(String table, String name, String type) {}
}
