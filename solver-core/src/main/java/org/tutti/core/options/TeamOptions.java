package org.tutti.core.options;

/** The solver's options for working together with the other members. */
public final class TeamOptions {
  public final Option importProbation;
  public final Option tradePhases;
  public final Option commonElimination;
  public final Option divideSweeping;
  public final Option divideVivification;

  TeamOptions(OptionTable table) {
    importProbation =
        table.flag("import-probation", true, "Keep an import in Local until a conflict uses it.");
    tradePhases =
        table.flag(
            "trade-phases", true, "Send the best phases, and now and then walk from others'.");
    commonElimination =
        table.flag(
            "common-elimination", true, "Eliminate the variables that the first member does.");
    divideSweeping =
        table.flag("divide-sweeping", true, "Sweep only this member's share of the variables.");
    divideVivification =
        table.flag(
            "divide-vivification", true, "Vivify only its share of the irredundant clauses.");
  }
}
