package org.tutti.core.options;

import static org.tutti.core.options.OptionTable.MANY;

/** The options of one solver. Each name is public, and keeps its meaning in every release. */
public final class SolverOptions {
  /** The algorithm that a member runs. */
  public enum Kind {
    CDCL,
    LOCAL
  }

  /** Which of the two search modes run. */
  public enum Modes {
    ALTERNATE,
    FOCUSED,
    STABLE
  }

  /** In which search modes a rule applies. */
  public enum Scope {
    NEVER,
    STABLE,
    ALWAYS;

    public boolean covers(boolean stable) {
      return this == ALWAYS || (this == STABLE && stable);
    }
  }

  /** How the next decision variable is chosen. */
  public enum Branching {
    VMTF,
    VSIDS,
    LRB
  }

  /** What a variable's count of glue clauses is divided by. */
  public enum GlueDivisor {
    CLAUSES,
    LITERALS
  }

  /** When a glue variable is bumped. */
  public enum GlueTiming {
    UNASSIGNED,
    LEARNED
  }

  /** A family of variables that the formula's structure singles out. */
  public enum Family {
    NONE,
    CENTRAL,
    BRIDGES,
    HIGH_DEGREE,
    CENTRAL_COMMUNITIES
  }

  /** For how long a family is preferred. */
  public enum Span {
    INITIAL,
    UNIFORM
  }

  /** When the search restarts. */
  public enum Restarts {
    LBD,
    LUBY,
    GEOMETRIC,
    LBD_WINDOW
  }

  /** How learned clauses are deleted. */
  public enum Deletion {
    TIERS,
    RING,
    HALVING,
    NONE
  }

  /** Which clauses a reduction deletes first. */
  public enum ReduceOrder {
    LBD,
    ACTIVITY,
    CENTRALITY,
    SIZE,
    USAGE,
    PREDICTED
  }

  /** What happens when Core is full. */
  public enum CoreCap {
    NONE,
    CLOSED,
    ACTIVITY,
    LBD
  }

  /** Whether decision clauses are learned, and where they go. */
  public enum DecisionClauses {
    NONE,
    TEMPORARY,
    PERMANENT
  }

  /** How the ring measures a clause's quality. */
  public enum RingMeasure {
    AGE,
    RU,
    RUD,
    RUL,
    PREDICTED
  }

  /** How the ring treats Tier2 clauses. */
  public enum RingTier2 {
    NONE,
    STORE,
    FLAG
  }

  public static final OptionTable TABLE = new OptionTable();

  public static final Option KIND = TABLE.choice("kind", Kind.CDCL, "The member's algorithm.");

  // Modes

  public static final Option MODE =
      TABLE.choice("mode", Modes.ALTERNATE, "Search in the focused mode, the stable one, or both.");
  public static final Option MODE_INTERVAL =
      TABLE.interval("mode-interval", 1000, "Conflicts in the first focused phase.");
  public static final Option STABLE_SHARE =
      TABLE
          .real("stable-share", 1, 0.01, 100, "Ticks of the stable mode for each focused one.")
          .testedIn(0.2, 4);

  // Branching

  public static final Option FOCUSED_BRANCHING =
      TABLE.choice("focused-branching", Branching.VMTF, "Branching in the focused mode.");
  public static final Option STABLE_BRANCHING =
      TABLE.choice("stable-branching", Branching.VSIDS, "Branching in the stable mode.");
  public static final Option LOWEST_FIRST =
      TABLE.flag("lowest-first", false, "Start from the lowest variable, not the highest.");
  public static final Option SHUFFLE =
      TABLE.flag("shuffle", false, "Start from a variable order drawn from the seed.");
  public static final Option VSIDS_DECAY =
      TABLE.real("vsids-decay", 0.95, 0.5, 0.999, "Final decay of VSIDS scores per conflict.");
  public static final Option VSIDS_INITIAL_DECAY =
      TABLE.real(
          "vsids-initial-decay", 0.95, 0.5, 0.999, "First decay; gains 0.01 per 5,000 conflicts.");
  public static final Option VSIDS_SECOND_BUMP =
      TABLE.flag("vsids-second-bump", false, "Bump twice where a reason has a low LBD (Glucose).");
  public static final Option DIST =
      TABLE.flag("dist", false, "Branch by distance from the conflicts at first.");
  public static final Option DIST_CONFLICTS =
      TABLE
          .integer("dist-conflicts", 50_000, 1, MANY, "Conflicts for which dist lasts.")
          .testedIn(1, 30);
  public static final Option REASON_BUMPING =
      TABLE.choice(
          "reason-bumping", Scope.ALWAYS, "Also bump the reasons of the learned literals.");
  public static final Option GLUE_BUMPING =
      TABLE.flag("glue-bumping", false, "Raise the scores of variables in glue clauses.");
  public static final Option GLUE_WEIGHT =
      TABLE.real("glue-weight", 1, 0, 100, "Factor on the size of a glue bump.").testedIn(0.5, 2);
  public static final Option GLUE_LBD =
      TABLE.integer("glue-lbd", 2, 2, 100, "Highest LBD of a glue clause.").testedIn(2, 5);
  public static final Option GLUE_IMPORTS =
      TABLE.flag("glue-imports", false, "Count imported glue clauses for glue bumping.");
  public static final Option GLUE_DIVISOR =
      TABLE.choice(
          "glue-divisor",
          GlueDivisor.CLAUSES,
          "Divide a glue bump by the number of glue clauses, or by their length.");
  public static final Option GLUE_TIMING =
      TABLE.choice("glue-timing", GlueTiming.UNASSIGNED, "When a glue variable is bumped.");
  public static final Option PREFER =
      TABLE.choice("prefer", Family.NONE, "The variables that VSIDS bumps by more.");
  public static final Option PREFER_FACTOR =
      TABLE
          .real(
              "prefer-factor",
              1.1,
              0,
              100,
              "Factor on the bumps of preferred variables; under 1 they are shunned.")
          .testedIn(0, 2);
  public static final Option PREFER_SPAN =
      TABLE.choice("prefer-span", Span.INITIAL, "Whether prefer holds at first, or always.");
  public static final Option PREFER_DECISIONS =
      TABLE
          .integer(
              "prefer-decisions",
              100_000,
              1,
              MANY,
              "Decisions for which an initial prefer-span lasts.")
          .testedIn(1, 200);
  public static final Option CENTRALITY_HEAD_START =
      TABLE
          .integer(
              "centrality-head-start",
              0,
              0,
              MANY,
              "Millions of ticks by which estimates of centrality come early.")
          .testedIn(0, 1);
  public static final Option LRB_STEP =
      TABLE.real("lrb-step", 0.4, 0.001, 1, "First step size of LRB; falls by 1e-6 per conflict.");
  public static final Option LRB_FINAL_STEP =
      TABLE.real("lrb-final-step", 0.06, 0.001, 1, "Least step size of LRB.");
  public static final Option LRB_LOCALITY =
      TABLE.real("lrb-locality", 0.95, 0.5, 1, "Decay of an unassigned variable per conflict.");
  public static final Option HC_LRB_BUMP =
      TABLE.flag("hc-lrb-bump", false, "Raise the LRB scores of central variables (HCbump-L).");
  public static final Option HC_LRB_INTERVAL =
      TABLE.interval("hc-lrb-interval", 20_000, "Conflicts between two raises by hc-lrb-bump.");
  public static final Option HC_LRB_FACTOR =
      TABLE.real("hc-lrb-factor", 1.2, 1, 2, "Factor of a raise by hc-lrb-bump.");
  public static final Option HC_NO_DECAY =
      TABLE.flag("hc-no-decay", false, "Spare central variables LRB's locality (HCnoReduce).");

  // Phases

  public static final Option INITIAL_PHASE =
      TABLE.flag("initial-phase", true, "The value that a variable is first given.");
  public static final Option PHASE_SAVING =
      TABLE.flag("phase-saving", true, "Give a decision variable its last value.");
  public static final Option TARGET_PHASES =
      TABLE.choice("target-phases", Scope.STABLE, "Steer toward the longest conflict-free trail.");
  public static final Option REPHASE =
      TABLE.choice("rephase", Scope.STABLE, "Reset the saved phases now and then.");
  public static final Option REPHASE_INTERVAL =
      TABLE.interval("rephase-interval", 1000, "Conflicts before the first rephasing.");
  public static final Option WALK = TABLE.flag("walk", true, "Rephase by local search.");
  public static final Option WALK_EFFORT = TABLE.effort("walk-effort", 0.05, "local search");
  public static final Option LUCKY =
      TABLE.flag("lucky", true, "Try constant assignments, with propagation, before the search.");

  public static final DiversionOptions DIVERSIONS = new DiversionOptions(TABLE);

  // Restarts and backtracking

  public static final Option FOCUSED_RESTARTS =
      TABLE.choice("focused-restarts", Restarts.LBD, "Restart policy of the focused mode.");
  public static final Option STABLE_RESTARTS =
      TABLE.choice("stable-restarts", Restarts.LUBY, "Restart policy of the stable mode.");
  public static final Option RESTART_MARGIN =
      TABLE
          .real("restart-margin", 0.1, 0, 10, "Excess of recent over long-run LBD that restarts.")
          .testedIn(0, 0.2);
  public static final Option LUBY_UNIT =
      TABLE.interval("luby-unit", 256, "Conflicts in the shortest run between Luby restarts.");
  public static final Option GEOMETRIC_UNIT =
      TABLE.interval("geometric-unit", 100, "Conflicts before the first geometric restart.");
  public static final Option TRAIL_REUSE =
      TABLE.flag("trail-reuse", true, "At a restart, keep the decisions that would come again.");
  public static final Option CHRONO =
      TABLE.flag("chrono", false, "Backtrack one level where a backjump would be long.");
  public static final Option CHRONO_LEVELS =
      TABLE
          .integer("chrono-levels", 100, 0, MANY, "Levels that make a backjump long.")
          .testedIn(0, 2);
  public static final Option CHRONO_DELAY =
      TABLE
          .integer(
              "chrono-delay", 4000, 0, MANY, "Conflicts before the first chronological backtrack.")
          .testedIn(0, 3);

  // Learning

  public static final Option MINIMIZE =
      TABLE.flag("minimize", true, "Drop learned literals that the others imply.");
  public static final Option MINIMIZE_DEPTH =
      TABLE
          .integer("minimize-depth", 200, 0, 1000, "Depth of the reasons that minimize follows.")
          .testedIn(0, 10);
  public static final Option SHRINK =
      TABLE.flag("shrink", true, "Replace the learned literals of a level by that level's UIP.");
  public static final Option STRENGTHEN =
      TABLE.flag("strengthen", true, "Strengthen antecedents on the fly, during analysis.");
  public static final Option EAGER_SUBSUME =
      TABLE.flag("eager-subsume", true, "Delete recent clauses that a new one subsumes.");
  public static final Option DECISION_CLAUSES =
      TABLE.choice(
          "decision-clauses", DecisionClauses.NONE, "Also learn the decisions after a deep jump.");
  public static final Option DECISION_CLAUSE_LEVEL =
      TABLE
          .integer(
              "decision-clause-level",
              5,
              1,
              1000,
              "Highest level of a jump that decision-clauses counts as deep.")
          .testedIn(1, 6);

  // Keeping learned clauses

  public static final Option DELETION =
      TABLE.choice("deletion", Deletion.TIERS, "The scheme that deletes learned clauses.");
  public static final Option CORE_LBD =
      TABLE.integer("core-lbd", 2, 0, 100, "Highest LBD that is kept in Core.").testedIn(0, 3);
  public static final Option CORE_SIZE =
      TABLE
          .integer("core-size", 2, 2, MANY, "Longest clause that is kept for ever.")
          .testedIn(2, 3);
  public static final Option SPARSE_CORE_LBD =
      TABLE
          .integer("sparse-core-lbd", 0, 0, 100, "What core-lbd rises to if Core stays under 100.")
          .testedIn(0, 4);
  public static final Option SPARSE_CORE_CONFLICTS =
      TABLE.interval(
          "sparse-core-conflicts",
          100_000,
          "The conflict at which sparse-core-lbd may take effect.");
  public static final Option CORE_CAP =
      TABLE.choice("core-cap", CoreCap.NONE, "Close a full Core, or halve it in this order.");
  public static final Option CORE_LIMIT =
      TABLE.integer("core-limit", 100_000, 1, MANY, "Clauses in a full Core.").testedIn(1, 6);
  public static final Option CORE_SPARE_SIZE =
      TABLE
          .integer("core-spare-size", 2, 2, MANY, "Longest clause that halving Core spares.")
          .testedIn(2, 3);
  public static final Option CORE_SPARE_LBD =
      TABLE
          .integer("core-spare-lbd", 0, 0, 100, "Highest LBD that halving Core spares.")
          .testedIn(0, 2);
  public static final Option TIER1_LBD =
      TABLE
          .integer("tier1-lbd", 3, 0, 100, "Highest LBD that a use keeps for 30 reductions.")
          .testedIn(0, 4);
  public static final Option TIER2_LBD =
      TABLE
          .integer("tier2-lbd", 7, 0, 100, "Highest LBD of Tier2, which use keeps alive.")
          .testedIn(0, 7);
  public static final Option STRICT_PROMOTION =
      TABLE.flag(
          "strict-promotion", false, "Add the asserting level to an LBD that a use recounts.");
  public static final Option ADAPTIVE_TIERS =
      TABLE.flag(
          "adaptive-tiers",
          false,
          "Move tier1-lbd and tier2-lbd to cover 50% and 90% of clause uses.");
  public static final Option REDUCE_INTERVAL =
      TABLE.interval(
          "reduce-interval", 300, "Conflicts between reductions, times the root of rounds.");

  public static final Option REDUCE_ORDER =
      TABLE.choice("reduce-order", ReduceOrder.LBD, "Which Local clauses go first.");
  public static final Option REDUCE_INITIAL_SHARE =
      TABLE.real("reduce-initial-share", 0.5, 0, 1, "Share of Local that a first reduction drops.");
  public static final Option REDUCE_FINAL_SHARE =
      TABLE.real(
          "reduce-final-share", 0.9, 0, 1, "Share of Local that later reductions come to drop.");
  public static final Option HALVING_INTERVAL =
      TABLE.interval("halving-interval", 15_000, "Conflicts between two halvings of Local.");
  public static final Option HALVING_INCREMENT =
      TABLE
          .integer("halving-increment", 0, 0, MANY, "Growth of halving-interval at each halving.")
          .testedIn(0, 2);
  public static final Option TIER2_INTERVAL =
      TABLE.interval(
          "tier2-interval", 10_000, "Conflicts between reviews of Tier2, in halving or ring.");
  public static final Option HC_CORE =
      TABLE.flag("hc-core", false, "Keep central clauses for ever.");
  public static final Option HC_CORE_THRESHOLD =
      TABLE
          .real(
              "hc-core-threshold",
              0.008,
              0,
              1,
              "First centrality from which hc-core keeps a clause.")
          .testedIn(0, 0.02);
  public static final Option HC_CORE_LIMIT =
      TABLE
          .integer("hc-core-limit", 10_000, 0, MANY, "Most clauses that hc-core keeps.")
          .testedIn(0, 20);
  public static final Option HC_CORE_SIZE =
      TABLE
          .integer("hc-core-size", 15, 3, MANY, "Longest clause that hc-core keeps.")
          .testedIn(3, 15);
  public static final Option HC_CORE_FALLBACK_SIZE =
      TABLE
          .integer(
              "hc-core-fallback-size",
              2,
              2,
              MANY,
              "Size that replaces core-lbd while centrality is unknown.")
          .testedIn(2, 4);
  public static final Option RING_SIZE =
      TABLE.integer("ring-size", 80_000, 1, 50_000_000, "Clauses in the ring.").testedIn(1, 20);
  public static final Option RING_QUALITY =
      TABLE
          .integer("ring-quality", 2, 1, MANY, "Uses per turn of the ring that spare a clause.")
          .testedIn(1, 3);
  public static final Option RING_MEASURE =
      TABLE.choice("ring-measure", RingMeasure.RU, "How the ring counts a clause's uses.");
  public static final Option RING_TIER2 =
      TABLE.choice("ring-tier2", RingTier2.NONE, "Keep Tier2 beside the ring, or flagged in it.");
  public static final Option RING_FEEDBACK =
      TABLE.flag("ring-feedback", false, "Move ring-quality so that a set share is spared.");
  public static final Option RING_SPARED_SHARE =
      TABLE.real("ring-spared-share", 0.3, 0, 0.9, "Share of the ring that ring-feedback spares.");

  // Working together

  public static final TeamOptions TEAM = new TeamOptions(TABLE);

  // Predicting a clause's use

  public static final Option MODEL =
      TABLE.model("model", "The model behind the 'predicted' choices and score-filter.");
  public static final Option SCORE_FILTER =
      TABLE.flag("score-filter", false, "Share a new clause only if it is glue or scores well.");
  public static final Option SCORE_THRESHOLD =
      TABLE.real("score-threshold", 0.4, 0, 1, "Least score that passes score-filter.");

  // Simplification

  public static final SimplifyOptions SIMPLIFY = new SimplifyOptions(TABLE);

  public static final Option PROFILE =
      TABLE.flag("profile", false, "Time each technique and note its gains, for -v to print.");

  public static final ScaleOptions SCALE = new ScaleOptions(TABLE);

  // Optimisation

  /** Which bound of a cost a member works on. */
  public enum Optimization {
    AUTO,
    CORES,
    MODELS
  }

  public static final Option OPTIMIZE =
      TABLE.choice("optimize", Optimization.AUTO, "Minimise by cores, or by ever better models.");
  public static final Option STRATIFY =
      TABLE.flag("stratify", true, "Look for cores among the heavy terms of a cost first.");
  public static final Option HARDEN =
      TABLE.flag("harden", true, "Forbid the terms that no better model can afford.");
  public static final Option SHRINK_CORES =
      TABLE.flag("shrink-cores", true, "Trim, minimise and exhaust the cores of a cost.");
  public static final Option COST_CLIQUES =
      TABLE.flag("cost-cliques", true, "Pay at once for terms of which only one can be avoided.");

  public static final ReasoningOptions REASONING = new ReasoningOptions(TABLE);
  public static final LocalSearchOptions LOCAL_SEARCH = new LocalSearchOptions(TABLE);

  private SolverOptions() {}

  /** Returns whether anything that the options switch on needs the model's scores. */
  public static boolean usesModel(Options options) {
    return options.flag(SCORE_FILTER)
        || switch (options.choice(DELETION, Deletion.class)) {
          case TIERS, HALVING ->
              options.choice(REDUCE_ORDER, ReduceOrder.class) == ReduceOrder.PREDICTED;
          case RING -> options.choice(RING_MEASURE, RingMeasure.class) == RingMeasure.PREDICTED;
          case NONE -> false;
        };
  }
}
