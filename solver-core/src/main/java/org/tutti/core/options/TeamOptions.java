package org.tutti.core.options;

/** The solver's options for working together with the other members. */
public final class TeamOptions {
  public final Option importProbation;
  public final Option tradePhases;
  public final Option snapshotChange;
  public final Option divideSweeping;
  public final Option divideVivification;

  TeamOptions(OptionTable table) {
    table.retire("common-elimination", "only the formula's owner eliminates");
    importProbation =
        table.flag("import-probation", true, "Keep an import in Local until a conflict uses it.");
    tradePhases =
        table.flag(
            "trade-phases", true, "Send the best phases, and now and then walk from others'.");
    snapshotChange =
        table
            .real(
                "snapshot-change",
                0.02,
                0,
                1,
                "The owner publishes a snapshot when it has eliminated or added a variable, or else when the formula has shrunk by this share.")
            .testedIn(0, 0.02);
    divideSweeping =
        table.flag("divide-sweeping", true, "Sweep only this member's share of the variables.");
    divideVivification =
        table.flag(
            "divide-vivification",
            true,
            "Vivify only this member's share of the irredundant clauses.");
  }
}
