package org.tutti.formats.formula;

import org.jspecify.annotations.Nullable;

/** The formats that can be solved. */
public enum InputFormat {
  CNF,
  WCNF,
  OPB;

  /** Returns what a file's name announces, if anything. Ignores case and a compression suffix. */
  static @Nullable InputFormat byName(String name) {
    return switch (Compression.innerSuffix(name)) {
      case "cnf", "cnf+", "dimacs", "icnf", "knf", "xcnf" -> CNF;
      case "wcnf", "wcnf+" -> WCNF;
      case "opb", "wbo" -> OPB;
      default -> null;
    };
  }
}
