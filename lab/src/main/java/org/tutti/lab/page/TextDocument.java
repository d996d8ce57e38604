package org.tutti.lab.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A document as lines for a terminal. */
public final class TextDocument implements Document {
  private static final int WIDTH = 100;

  private final UnaryOperator<String> printable;
  private final List<String> lines = new ArrayList<>();

  /** Takes what makes a user's text safe to print. */
  public TextDocument(UnaryOperator<String> printable) {
    this.printable = printable;
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }

  @Override
  public void heading(String text) {
    subheading(text);
    lines.add("-".repeat(Math.min(WIDTH, text.length())));
  }

  @Override
  public void subheading(String text) {
    separate();
    lines.add(printable.apply(text));
  }

  @Override
  public void paragraph(String text) {
    separate();
    String rest = printable.apply(text);
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
      int space = rest.lastIndexOf(' ', WIDTH);
      lines.add(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    lines.add(rest);
  }

  @Override
  public void caption(String text) {}

  @Override
  public void alarm(String text) {
    subheading("!!! " + text);
  }

  @Override
  public void table(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.headings().stream().map(printable).toList());
    table.rows().forEach(row -> rows.add(texts(table, row)));
    int[] widths = new int[table.headings().size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    separate();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String text = row.get(column);
        String padding = " ".repeat(widths[column] - text.length());
        line.append(table.isNumeric(column) ? padding + text : text + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
  }

  @Override
  public void figures(List<? extends Figure> figures) {}

  private List<String> texts(Table table, List<Table.Cell> row) {
    List<String> texts = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      Table.Cell cell = row.get(column);
      int room = table.asideWidth(column);
      String aside = room == 0 ? "" : " " + cell.aside() + " ".repeat(room - cell.aside().length());
      texts.add(printable.apply(cell.text() + aside));
    }
    return texts;
  }

  private void separate() {
    if (!lines.isEmpty()) {
      lines.add("");
    }
  }
}
