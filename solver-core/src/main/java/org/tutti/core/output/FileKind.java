package org.tutti.core.output;

/** What a file holds, as far as it decides who may replace the file. */
public enum FileKind {
  FORMULA("a formula"),
  DATABASE("a database"),
  CONFIGURATION("a configuration"),
  CLUSTER_FILE("a cluster's configuration"),
  MODEL("a trained model"),
  EXTENSION("an extension"),

  /** Proofs, statistics, reports and all else that any output may replace. */
  OTHER("something else");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }
}
