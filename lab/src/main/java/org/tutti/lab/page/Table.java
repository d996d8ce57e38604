package org.tutti.lab.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text under headings. The first columns are words, and the rest are numbers. */
public final class Table {
  /**
   * A value.
   *
   * @param aside a lesser remark after it, such as an interval
   * @param strong whether a page makes it stand out
   */
  public record Cell(String text, String aside, boolean strong) {
    public static Cell of(String text) {
      return new Cell(text, "", false);
    }
  }

  private final int wordColumns;
  private final List<String> headings;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final int[] asideWidths;

  public Table(int wordColumns, String... headings) {
    this.wordColumns = wordColumns;
    this.headings = List.of(headings);
    asideWidths = new int[headings.length];
  }

  public void add(String... texts) {
    add(List.of(texts).stream().map(Cell::of).toList());
  }

  public void add(List<Cell> row) {
    if (row.size() != headings.size()) {
      throw new IllegalArgumentException(row + " does not fit " + headings);
    }
    rows.add(row);
    Arrays.setAll(
        asideWidths, column -> Math.max(asideWidths[column], row.get(column).aside().length()));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isNumeric(int column) {
    return column >= wordColumns;
  }

  /** Returns the room to leave after each value of a column, so that the values line up. */
  int asideWidth(int column) {
    return asideWidths[column];
  }

  List<String> headings() {
    return headings;
  }

  List<List<Cell>> rows() {
    return rows;
  }
}
