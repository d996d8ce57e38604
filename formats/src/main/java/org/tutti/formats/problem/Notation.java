package org.tutti.formats.problem;

/** The family of a problem's file, which also decides how its answer is written. */
public enum Notation {
  WCNF("weighted MaxSAT (WCNF)"),
  OPB("pseudo-Boolean constraints (OPB)"),
  EXTENDED_CNF("CNF with XOR or cardinality lines");

  private final String description;

  Notation(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
