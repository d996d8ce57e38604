package org.tutti.core.options;

import static org.tutti.core.options.OptionTable.MANY;

/** The solver's options for simplification, before the search and during it. */
public final class SimplifyOptions {
  public final Option preprocess;
  public final Option effortFloor;
  public final Option probeInterval;
  public final Option eliminateInterval;
  public final Option eliminate;
  public final Option eliminateEffort;
  public final Option eliminateBound;
  public final Option eliminateOccurrences;
  public final Option eliminateSize;
  public final Option eliminateGates;
  public final Option mineDefinitions;
  public final Option spareRelevant;
  public final Option subsume;
  public final Option subsumeEffort;
  public final Option vivify;
  public final Option vivifyEffort;
  public final Option vivifyUsed;
  public final Option substitute;
  public final Option failedLiterals;
  public final Option failedLiteralsEffort;
  public final Option transitive;
  public final Option transitiveEffort;
  public final Option congruence;
  public final Option congruenceEffort;
  public final Option sweep;
  public final Option sweepEffort;
  public final Option sweepVariables;
  public final Option factor;
  public final Option factorEffort;
  public final Option compact;
  public final Option arrange;

  SimplifyOptions(OptionTable table) {
    preprocess =
        table.flag("preprocess", true, "Simplify before the search, and not only during it.");
    effortFloor =
        table
            .integer("effort-floor", 3_000_000, 1, MANY, "Search ticks that any effort may assume.")
            .testedIn(1, 300_000);
    probeInterval =
        table.interval(
            "probe-interval", 3000, "Conflicts before the first round of probing techniques.");
    eliminateInterval =
        table.interval(
            "eliminate-interval", 3000, "Conflicts before the first round of elimination.");
    eliminate = table.flag("eliminate", true, "Eliminate variables by resolution.");
    eliminateEffort = table.effort("eliminate-effort", 0.1, "elimination");
    eliminateBound =
        table
            .integer("eliminate-bound", 16, 0, 8192, "Most clauses that an elimination may add.")
            .testedIn(0, 16);
    eliminateOccurrences =
        table
            .integer(
                "eliminate-occurrences",
                2000,
                0,
                MANY,
                "Most clauses of a variable that is eliminated.")
            .testedIn(0, 30);
    eliminateSize =
        table.integer("eliminate-size", 100, 1, MANY, "Longest resolvent.").testedIn(1, 12);
    eliminateGates =
        table.flag("eliminate-gates", true, "Save resolvents where a variable is a gate's output.");
    mineDefinitions =
        table.flag(
            "mine-definitions", false, "Search for gates of any shape where no pattern fits.");
    spareRelevant =
        table.flag(
            "spare-relevant",
            true,
            "Add no literals to eliminate a variable that the search uses.");
    subsume =
        table.flag("subsume", true, "Remove subsumed clauses, and strengthen by self-subsumption.");
    subsumeEffort = table.effort("subsume-effort", 0.1, "subsumption");
    vivify = table.flag("vivify", true, "Shorten clauses by assuming their literals false.");
    vivifyEffort = table.effort("vivify-effort", 0.1, "vivification");
    vivifyUsed =
        table.flag("vivify-used", true, "Vivify the learned clauses by their use, not by tier.");
    substitute = table.flag("substitute", true, "Replace equivalent literals by one of them.");
    failedLiterals =
        table.flag("failed-literals", false, "Probe for units over the binary clauses.");
    failedLiteralsEffort = table.effort("failed-literals-effort", 0.02, "failed literals");
    transitive =
        table.flag("transitive", false, "Drop binary clauses that other binary clauses imply.");
    transitiveEffort = table.effort("transitive-effort", 0.02, "transitive reduction");
    congruence = table.flag("congruence", true, "Merge the outputs of equal gates.");
    congruenceEffort = table.effort("congruence-effort", 1, "finding gates");
    sweep = table.flag("sweep", true, "Find units and equivalences with an embedded solver.");
    sweepEffort = table.effort("sweep-effort", 0.1, "sweeping");
    sweepVariables =
        table
            .integer(
                "sweep-variables", 256, 2, 8192, "Variables in the first neighbourhoods swept.")
            .testedIn(2, 24);
    factor = table.flag("factor", true, "Factor grids of clauses through fresh variables (BVA).");
    factorEffort = table.effort("factor-effort", 0.05, "factoring");
    compact = table.flag("compact", true, "Renumber the variables once a tenth of them is gone.");
    arrange =
        table.flag("arrange", false, "Store the clauses in the order of their variables' scores.");
  }
}
