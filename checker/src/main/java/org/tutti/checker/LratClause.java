package org.tutti.checker;

/** A clause of the formula or of an LRAT proof. Lists and caches may hold it after its deletion. */
final class LratClause {
  final long number;
  final int[] literals;
  boolean deleted;
  long lastResolvedInStep;

  LratClause(long number, int[] literals) {
    this.number = number;
    this.literals = literals;
  }
}
