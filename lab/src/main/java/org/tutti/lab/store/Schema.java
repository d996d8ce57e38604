package org.tutti.lab.store;

import java.util.List;

/**
 * One kind of SQLite file.
 *
 * @param description what an error calls such a file
 * @param applicationId tells it from every other kind, as {@code PRAGMA application_id}
 * @param version stored as {@code PRAGMA user_version}
 * @param statements create the tables of a new file
 */
public record Schema(String description, int applicationId, int version, List<String> statements) {}
