package org.tutti.lab.page;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes rows as RFC 4180 has them, such that no text becomes a formula in a spreadsheet. */
public final class CsvFile {
  private final Writer output;

  public CsvFile(Writer output) {
    this.output = output;
  }

  public void row(@Nullable Object... values) throws IOException {
    for (int column = 0; column < values.length; column++) {
      Object value = values[column];
      CSVFormat.RFC4180.print(
          value instanceof String text ? harmless(text) : value, output, column == 0);
    }
    CSVFormat.RFC4180.println(output);
  }

  /** Some spreadsheets also start a cell after a semicolon, a tab or a line break. */
  private static String harmless(String text) {
    return text.replaceAll("(^|[;\\t\\r\\n])(?=[ \"]*[=+@-])", "$1'");
  }
}
