package org.tutti.core.options;

import static org.tutti.core.options.OptionTable.MANY;

/** The solver's options for the reasoning before the search. */
public final class ReasoningOptions {
  public final Option parity;
  public final Option parityEffort;
  public final Option matching;
  public final Option fourierMotzkin;
  public final Option symmetry;
  public final Option twins;
  public final Option simulate;
  public final Option simulateTicks;
  public final Option simulateEffort;
  public final Option ticks;
  public final Option size;
  public final Option proofLines;
  public final Option cheapProof;
  public final Option proofPatience;

  ReasoningOptions(OptionTable table) {
    parity = table.flag("parity", true, "Solve the XORs by Gaussian elimination.");
    parityEffort =
        table
            .real(
                "parity-effort",
                0.001,
                0,
                100,
                "Ticks for repeating Gaussian elimination as units arrive, as a share of the search's; not with a proof.")
            .testedIn(0, 4);
    matching =
        table.flag("matching", true, "Look for more demands than at-most-k constraints allow.");
    fourierMotzkin =
        table.flag("fourier-motzkin", true, "Add up at-most-k constraints to a contradiction.");
    symmetry =
        table.flag("symmetry", true, "Fix one of several literals that symmetries exchange.");
    twins =
        table.flag("twins", true, "Merge two literals that matter only through their conjunction.");
    simulate =
        table.flag("simulate", true, "Try all values of a few inputs from which the rest follows.");
    simulateTicks =
        table
            .integer(
                "simulate-ticks",
                10_000_000,
                0,
                MANY,
                "Ticks above which a simulation runs beside the search, and not before it.")
            .testedIn(0, 300);
    simulateEffort =
        table
            .real(
                "simulate-effort",
                3,
                0,
                100,
                "Ticks for simulation beside the search, as a share of the search's.")
            .testedIn(0, 3);
    ticks =
        table
            .integer(
                "reason-ticks",
                1_000_000,
                0,
                MANY,
                "Ticks for each technique of the reasoning; what it finds earns it more.")
            .testedIn(0, 300_000);
    size =
        table
            .integer(
                "reason-size",
                2_000_000,
                0,
                MANY,
                "Most literals, clauses and variables together for the reasoning and local-search.")
            .testedIn(0, 100_000);
    proofLines =
        table
            .integer(
                "reason-proof-lines",
                5_000_000,
                0,
                MANY,
                "Most lemmas that the reasoning may write to a proof.")
            .testedIn(0, 50_000);
    cheapProof =
        table
            .integer(
                "cheap-proof",
                250_000,
                0,
                MANY,
                "Literals of proof that the reasoning writes at once. A dearer proof waits for a search.")
            .testedIn(0, 3000);
    proofPatience =
        table
            .real(
                "proof-patience",
                4,
                0,
                1000,
                "Ticks of search that a dear proof of the reasoning waits for, per literal.")
            .testedIn(0, 8);
  }
}
