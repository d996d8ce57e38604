package org.tutti.lab.results;

/**
 * One way to solve a formula: a row of the report.
 *
 * @param family the member, configuration or outside solver, whatever its threads and sharing
 * @param simulated whether it has more threads than there are cores, so that its time says nothing
 * @param definition Tutti's whole configuration as TOML, or an outside solver's command line
 */
public record Contender(
    String name,
    Kind kind,
    String family,
    int threads,
    boolean sharing,
    boolean deterministic,
    boolean simulated,
    String definition) {
  /** In lower case these are stored. */
  public enum Kind {
    MEMBER,
    PORTFOLIO,
    OUTSIDE
  }

  public Contender withDefinition(String other) {
    return new Contender(name, kind, family, threads, sharing, deterministic, simulated, other);
  }

  /** Returns whether the two are one process under two names, as a member and one thread can be. */
  public boolean runsLike(Contender other) {
    return kind != Kind.OUTSIDE
        && threads == other.threads
        && deterministic == other.deterministic
        && definition.equals(other.definition);
  }
}
