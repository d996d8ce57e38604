package org.tutti.core.options;

/** The solver's options for the local search that shares a member's thread. */
public final class LocalSearchOptions {
  public final Option enabled;
  public final Option effort;
  public final Option boost;

  LocalSearchOptions(OptionTable table) {
    enabled =
        table.flag(
            "local-search", false, "Share the thread with a local search that weighs clauses.");
    effort =
        table
            .real(
                "local-effort",
                0.003,
                0,
                100,
                "Ticks for local-search, as a share of the member's other ticks.")
            .testedIn(0, 1);
    boost =
        table
            .real(
                "local-boost",
                0.25,
                0,
                100,
                "What replaces local-effort while local search comes closer to a model.")
            .testedIn(0, 2);
  }
}
