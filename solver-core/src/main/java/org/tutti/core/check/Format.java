package org.tutti.core.check;

/** The kinds of evidence that the checker reads. */
public enum Format {
  SOLUTION("solution"),
  TEXT_DRAT("DRAT proof in text"),
  BINARY_DRAT("binary DRAT proof"),
  TEXT_LRAT("LRAT proof in text"),
  BINARY_LRAT("binary LRAT proof");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
