package org.tutti.core.options;

import static org.tutti.core.options.OptionTable.MANY;

/** The solver's options for steering the search away from where its heuristics would keep it. */
public final class DiversionOptions {
  public final Option randomDecisions;
  public final Option randomInterval;
  public final Option reorder;
  public final Option reorderInterval;
  public final Option flipPhases;

  DiversionOptions(OptionTable table) {
    randomDecisions =
        table.flag(
            "random-decisions", false, "Now and then decide at random, in the focused mode.");
    randomInterval =
        table
            .integer("random-interval", 500, 1, MANY, "Conflicts before the first such burst.")
            .testedIn(1, 12);
    reorder =
        table.flag("reorder", false, "Now and then put the variables of short clauses first.");
    reorderInterval =
        table
            .integer("reorder-interval", 10_000, 1, MANY, "Conflicts before the first reordering.")
            .testedIn(1, 12);
    flipPhases =
        table.flag("flip-phases", false, "In two of eight focused phases, decide all one way.");
  }
}
