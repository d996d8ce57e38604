package org.tutti.core.formula;

/**
 * The format that a file's name announces. The name is all that tells MaxSAT without a header and
 * without hard clauses from CNF.
 */
public enum InputFormat {
  CNF,
  WCNF,
  OPB;

  /** Ignores case and a compression suffix. A name that announces nothing means CNF. */
  public static InputFormat byName(String name) {
    return switch (Compression.innerSuffix(name)) {
      case "wcnf" -> WCNF;
      case "opb" -> OPB;
      default -> CNF;
    };
  }
}
