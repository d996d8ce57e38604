package org.tutti.formats.formula;

/** How closely a file must keep to its format. */
public enum Strictness {
  /** A file that has less than its header declares earns only a warning. */
  RELAXED,
  NORMAL,

  /** Every warning is an error. */
  STRICT
}
