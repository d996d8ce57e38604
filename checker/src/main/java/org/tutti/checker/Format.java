package org.tutti.checker;

/** The kinds of evidence that the checker reads. */
public enum Format {
  SOLUTION("solution"),
  TEXT_DRAT("text DRAT proof"),
  BINARY_DRAT("binary DRAT proof"),
  TEXT_LRAT("text LRAT proof"),
  BINARY_LRAT("binary LRAT proof");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
