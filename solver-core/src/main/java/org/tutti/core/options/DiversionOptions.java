package org.tutti.core.options;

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
        table.interval(
            "random-interval", 500, "Conflicts before the first burst of random decisions.");
    reorder =
        table.flag("reorder", false, "Now and then put the variables of short clauses first.");
    reorderInterval =
        table.interval("reorder-interval", 10_000, "Conflicts before the first reordering.");
    flipPhases =
        table.flag("flip-phases", false, "In two of eight focused phases, decide all one way.");
  }
}
