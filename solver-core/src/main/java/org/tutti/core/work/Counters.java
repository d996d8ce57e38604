package org.tutti.core.work;

import java.util.LinkedHashMap;
import java.util.Map;

/** One solver's counters. Other threads may read them for a progress line, and see stale values. */
public final class Counters {
  public final Journal journal = new Journal(this);

  // Search

  public long conflicts;
  public long decisions;
  public long propagations;

  /** All work, in estimated cache lines touched: the solver's clock. */
  public long ticks;

  /** The part of the ticks that the search's propagation took. */
  public long searchTicks;

  /** The part of the first member's ticks that passed before the others started. */
  public long serialTicks;

  public long restarts;
  public long reusedLevels;
  public long modeSwitches;
  public long rephasings;
  public long walkFlips;
  public long luckyAssignments;
  public long briefSearches;
  public long randomDecisions;
  public long flippedDecisions;
  public long reorderings;
  public long chronoBacktracks;
  public long missedImplications;

  // Learning

  public long learnedClauses;
  public long learnedLiterals;

  /** The sum of the learned clauses' LBDs. */
  public long learnedLbd;

  public long minimizedLiterals;
  public long shrunkLiterals;
  public long strengthenedOnTheFly;
  public long eagerlySubsumed;
  public long reasonBumps;
  public long glueBumps;
  public long centralBumps;
  public long sparedDecays;
  public long secondBumps;
  public long distBumps;
  public long preferredBumps;
  public long decisionClauses;

  // Keeping learned clauses

  public long reductions;
  public long reducedClauses;
  public long promotedClauses;
  public long demotedClauses;
  public long tierAdjustments;
  public long centralCoreClauses;
  public long coreWidenings;
  public long coreRefusals;
  public long coreDeletions;
  public long idleCoreDeletions;
  public long ringEvictions;
  public long ringSpared;
  public long ringAdjustments;
  public long scoredClauses;

  // Sharing

  public long exported;
  public long filteredByScore;
  public long imported;

  /** Arrivals that named a variable which this solver does not have, or no longer. */
  public long importsDropped;

  /** Imported clauses of three or more literals that took part in a conflict. */
  public long importsUsed;

  public long adoptedPhases;

  /** Clauses that were not offered because they name a variable that no snapshot has yet. */
  public long exportsHeldBack;

  public long snapshotsPublished;
  public long snapshotSwitches;

  /** The part of the ticks that publishing and switching took. */
  public long snapshotTicks;

  /** Times that this member has taken the formula over from an owner that retired. */
  public long takeovers;

  /** Variables left to other members' sweeping, once for each round. */
  public long sweepsLeftToOthers;

  /** The same for irredundant clauses and vivification. */
  public long vivificationsLeftToOthers;

  /** Binary clauses that are read from a table which several solvers have in common. */
  public long commonBinaries;

  public long commonImplications;

  // Simplification

  public long units;
  public long eliminatedVariables;
  public long eliminatedGates;
  public long minedDefinitions;

  /** Eliminations within the bound that were refused because the search relies on the variable. */
  public long sparedVariables;

  public long subsumedClauses;
  public long selfSubsumedClauses;
  public long vivifiedClauses;
  public long vivifyRemoved;

  /** The part of those two that was chosen for its use in conflicts. */
  public long vivifiedByUse;

  public long substitutedVariables;
  public long failedLiterals;
  public long transitiveBinaries;
  public long congruentGates;
  public long sweptUnits;
  public long sweptEquivalences;
  public long freshVariables;
  public long restoredClauses;
  public long compactions;
  public long recyclings;
  public long arrangements;

  // Reasoning and local search

  public long reasoningTicks;
  public long reasoningProofLines;

  /** Findings that were dropped because their proof would have been too large. */
  public long proofsAbandoned;

  /** Findings whose proof waited for a search, and those that the search made needless. */
  public long proofsDeferred;

  public long proofsSpared;

  public long xors;
  public long parityUnits;
  public long parityEquivalences;

  /** Variables that got their values from the solution of a purely linear part. */
  public long paritySolved;

  public long parityRefutations;
  public long parityRepeats;
  public long cardinalities;
  public long matchingRefutations;
  public long fourierMotzkinRefutations;
  public long symmetries;
  public long symmetryUnits;
  public long twins;

  /** The input variables whose values a simulation has to try. */
  public long simulationInputs;

  public long simulationTicks;
  public long simulationModels;
  public long simulationRefutations;
  public long localTicks;
  public long localFlips;
  public long localAdoptions;
  public long localModels;

  /** Returns the counters under their public names, which no release changes. */
  public Map<String, Long> asMap() {
    Map<String, Long> map = new LinkedHashMap<>();
    putSearch(map);
    putSharing(map);
    putSimplification(map);
    putReasoning(map);
    return map;
  }

  private void putSearch(Map<String, Long> map) {
    map.put("conflicts", conflicts);
    map.put("decisions", decisions);
    map.put("propagations", propagations);
    map.put("ticks", ticks);
    map.put("search_ticks", searchTicks);
    map.put("serial_ticks", serialTicks);
    map.put("restarts", restarts);
    map.put("reused_levels", reusedLevels);
    map.put("mode_switches", modeSwitches);
    map.put("rephasings", rephasings);
    map.put("walk_flips", walkFlips);
    map.put("lucky_assignments", luckyAssignments);
    map.put("brief_searches", briefSearches);
    map.put("random_decisions", randomDecisions);
    map.put("flipped_decisions", flippedDecisions);
    map.put("reorderings", reorderings);
    map.put("chrono_backtracks", chronoBacktracks);
    map.put("missed_implications", missedImplications);
    map.put("learned_clauses", learnedClauses);
    map.put("learned_literals", learnedLiterals);
    map.put("learned_lbd", learnedLbd);
    map.put("minimized_literals", minimizedLiterals);
    map.put("shrunk_literals", shrunkLiterals);
    map.put("strengthened_on_the_fly", strengthenedOnTheFly);
    map.put("eagerly_subsumed", eagerlySubsumed);
    map.put("reason_bumps", reasonBumps);
    map.put("glue_bumps", glueBumps);
    map.put("central_bumps", centralBumps);
    map.put("spared_decays", sparedDecays);
    map.put("second_bumps", secondBumps);
    map.put("dist_bumps", distBumps);
    map.put("preferred_bumps", preferredBumps);
    map.put("decision_clauses", decisionClauses);
    map.put("reductions", reductions);
    map.put("reduced_clauses", reducedClauses);
    map.put("promoted_clauses", promotedClauses);
    map.put("demoted_clauses", demotedClauses);
    map.put("tier_adjustments", tierAdjustments);
    map.put("central_core_clauses", centralCoreClauses);
    map.put("core_widenings", coreWidenings);
    map.put("core_refusals", coreRefusals);
    map.put("core_deletions", coreDeletions);
    map.put("idle_core_deletions", idleCoreDeletions);
    map.put("ring_evictions", ringEvictions);
    map.put("ring_spared", ringSpared);
    map.put("ring_adjustments", ringAdjustments);
    map.put("scored_clauses", scoredClauses);
  }

  private void putSharing(Map<String, Long> map) {
    map.put("exported", exported);
    map.put("filtered_by_score", filteredByScore);
    map.put("imported", imported);
    map.put("imports_dropped", importsDropped);
    map.put("imports_used", importsUsed);
    map.put("adopted_phases", adoptedPhases);
    map.put("exports_held_back", exportsHeldBack);
    map.put("snapshots_published", snapshotsPublished);
    map.put("snapshot_switches", snapshotSwitches);
    map.put("snapshot_ticks", snapshotTicks);
    map.put("takeovers", takeovers);
    map.put("sweeps_left_to_others", sweepsLeftToOthers);
    map.put("vivifications_left_to_others", vivificationsLeftToOthers);
    map.put("common_binaries", commonBinaries);
    map.put("common_implications", commonImplications);
  }

  private void putSimplification(Map<String, Long> map) {
    map.put("units", units);
    map.put("eliminated_variables", eliminatedVariables);
    map.put("eliminated_gates", eliminatedGates);
    map.put("mined_definitions", minedDefinitions);
    map.put("spared_variables", sparedVariables);
    map.put("subsumed_clauses", subsumedClauses);
    map.put("self_subsumed_clauses", selfSubsumedClauses);
    map.put("vivified_clauses", vivifiedClauses);
    map.put("vivify_removed", vivifyRemoved);
    map.put("vivified_by_use", vivifiedByUse);
    map.put("substituted_variables", substitutedVariables);
    map.put("failed_literals", failedLiterals);
    map.put("transitive_binaries", transitiveBinaries);
    map.put("congruent_gates", congruentGates);
    map.put("swept_units", sweptUnits);
    map.put("swept_equivalences", sweptEquivalences);
    map.put("fresh_variables", freshVariables);
    map.put("restored_clauses", restoredClauses);
    map.put("compactions", compactions);
    map.put("recyclings", recyclings);
    map.put("arrangements", arrangements);
  }

  private void putReasoning(Map<String, Long> map) {
    map.put("reasoning_ticks", reasoningTicks);
    map.put("reasoning_proof_lines", reasoningProofLines);
    map.put("proofs_abandoned", proofsAbandoned);
    map.put("proofs_deferred", proofsDeferred);
    map.put("proofs_spared", proofsSpared);
    map.put("xors", xors);
    map.put("parity_units", parityUnits);
    map.put("parity_equivalences", parityEquivalences);
    map.put("parity_solved", paritySolved);
    map.put("parity_refutations", parityRefutations);
    map.put("parity_repeats", parityRepeats);
    map.put("cardinalities", cardinalities);
    map.put("matching_refutations", matchingRefutations);
    map.put("fourier_motzkin_refutations", fourierMotzkinRefutations);
    map.put("symmetries", symmetries);
    map.put("symmetry_units", symmetryUnits);
    map.put("twins", twins);
    map.put("simulation_inputs", simulationInputs);
    map.put("simulation_ticks", simulationTicks);
    map.put("simulation_models", simulationModels);
    map.put("simulation_refutations", simulationRefutations);
    map.put("local_ticks", localTicks);
    map.put("local_flips", localFlips);
    map.put("local_adoptions", localAdoptions);
    map.put("local_models", localModels);
  }
}
