package org.tutti.core.options;

/** The solver's options that steer simplification by what the search uses. */
public final class UsageOptions {
  public final Option spareRelevant;
  public final Option vivifyUsed;
  public final Option vivifyInterval;

  UsageOptions(OptionTable table, int many) {
    spareRelevant =
        table.flag(
            "spare-relevant",
            true,
            "Add no literals to eliminate a variable that the search uses.");
    vivifyUsed =
        table.flag("vivify-used", true, "Vivify the learned clauses by their use, not by tier.");
    vivifyInterval =
        table
            .integer("vivify-interval", 500, 1, many, "Conflicts before the first such turn.")
            .testedIn(1, 12);
  }
}
