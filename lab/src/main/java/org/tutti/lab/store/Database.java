package org.tutti.lab.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import org.tutti.formats.formula.InputException;

/**
 * An SQLite file of a known {@link Schema}. Values reach a statement as parameters only, and every
 * failure is an {@link IOException} that names the file.
 */
public final class Database implements Closeable {
  private static final byte[] HEADER = "SQLite format 3\0".getBytes(US_ASCII);
  private static final int PATIENCE_MILLISECONDS = 60_000;

  /** Reads the current row of a query. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  /** Statements that take effect together or not at all, and that see one state of the file. */
  public interface Transaction<T> {
    T run() throws IOException;
  }

  private final Path file;
  private final Connection connection;

  private Database(Path file, Connection connection) {
    this.file = file;
    this.connection = connection;
  }

  /** Opens a file to write to it, and creates the tables and columns that it lacks. */
  public static Database openOrCreate(Path file, Schema schema) throws IOException {
    return connect(file, schema, true);
  }

  public static Database open(Path file, Schema schema) throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    return connect(file, schema, false);
  }

  public static boolean isDatabase(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream input = Files.newInputStream(file)) {
      return Arrays.equals(input.readNBytes(HEADER.length), HEADER);
    }
  }

  /** Reads a {@link Schema.AddedColumn}, which is null also in a file that lacks it. */
  public static @Nullable Double added(ResultSet row, String column) throws SQLException {
    ResultSetMetaData columns = row.getMetaData();
    for (int index = 1; index <= columns.getColumnCount(); index++) {
      if (columns.getColumnName(index).equals(column)) {
        double value = row.getDouble(index);
        return row.wasNull() ? null : value;
      }
    }
    return null;
  }

  public void execute(String sql, @Nullable Object... values) throws IOException {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    } catch (SQLException failure) {
      throw explain(file, failure);
    }
  }

  /** Runs a statement once for each item, and prepares it only once. */
  public <T> void executeEach(String sql, Iterable<T> items, Function<T, List<?>> values)
      throws IOException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (T item : items) {
        bind(statement, values.apply(item).toArray());
        statement.execute();
      }
    } catch (SQLException failure) {
      throw explain(file, failure);
    }
  }

  public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values)
      throws IOException {
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      List<T> read = new ArrayList<>();
      while (rows.next()) {
        read.add(reader.read(rows));
      }
      return read;
    } catch (SQLException failure) {
      throw explain(file, failure);
    }
  }

  /** Returns the first value of a statement that gives at least one row. */
  public long number(String sql, @Nullable Object... values) throws IOException {
    return query(sql, row -> row.getLong(1), values).get(0);
  }

  public <T> T transaction(Transaction<T> work) throws IOException {
    execute("BEGIN");
    try {
      T result = work.run();
      execute("COMMIT");
      return result;
    } catch (IOException | RuntimeException failure) {
      try {
        execute("ROLLBACK");
      } catch (IOException alreadyRolledBack) {
        failure.addSuppressed(alreadyRolledBack);
      }
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw explain(file, failure);
    }
  }

  private static Database connect(Path file, Schema schema, boolean create) throws IOException {
    boolean blank = !Files.exists(file) || (Files.isRegularFile(file) && Files.size(file) == 0);
    if (!blank && !isDatabase(file)) {
      throw foreign(file, schema);
    }
    NativeLibrary.load();
    // A reader opens for writing too where it may, to undo the transaction of a killed writer.
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(PATIENCE_MILLISECONDS);
    config.enforceForeignKeys(true);
    // Or the driver would follow every insertion with a query.
    config.setGetGeneratedKeys(false);
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    Database database;
    try {
      // In a URI the characters that would start the driver's parameters are escaped.
      database = new Database(file, config.createConnection("jdbc:sqlite:" + file.toUri()));
    } catch (SQLException failure) {
      throw explain(file, failure);
    }
    try {
      return database.transaction(() -> database.establish(schema, create));
    } catch (IOException failure) {
      database.close();
      throw failure;
    }
  }

  private Database establish(Schema schema, boolean create) throws IOException {
    long application = number("PRAGMA application_id");
    if (create && application == 0 && number("SELECT count(*) FROM sqlite_schema") == 0) {
      execute("PRAGMA application_id = " + schema.applicationId());
      execute("PRAGMA user_version = " + schema.version());
      for (String statement : schema.statements()) {
        execute(statement);
      }
    } else if (application != schema.applicationId()) {
      throw foreign(file, schema);
    }
    long version = number("PRAGMA user_version");
    if (version != schema.version()) {
      throw new InputException(
          file
              + ": its format has version "
              + version
              + ", and this Tutti knows version "
              + schema.version()
              + (version > schema.version() ? "; use a newer Tutti" : ""));
    }
    if (create) {
      addMissingColumns(schema);
    }
    return this;
  }

  private void addMissingColumns(Schema schema) throws IOException {
    String present = "SELECT count(*) FROM pragma_table_info(?) WHERE name = ?";
    for (Schema.AddedColumn column : schema.additions()) {
      if (number(present, column.table(), column.name()) == 0) {
        execute(
            "ALTER TABLE %s ADD COLUMN %s %s"
                .formatted(column.table(), column.name(), column.type()));
      }
    }
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    bind(statement, values);
    return statement;
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int index = 0; index < values.length; index++) {
      statement.setObject(index + 1, values[index]);
    }
  }

  private static InputException foreign(Path file, Schema schema) {
    return new InputException(file + ": not " + schema.description());
  }

  /** The driver's message is a code, a general sentence, and SQLite's own words in brackets. */
  private static IOException explain(Path file, SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    return new IOException(
        file + ": " + message.replaceFirst("^\\[\\w+][^(]*\\((.*)\\)$", "$1"), failure);
  }
}
