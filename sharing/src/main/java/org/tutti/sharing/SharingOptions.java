package org.tutti.sharing;

import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;

/** The options of a configuration's {@code [sharing]} table. */
public final class SharingOptions {
  /** Where a clause's variables lie in the formula's graph. */
  public enum Place {
    CENTRAL,
    PERIPHERAL
  }

  private static final int BILLION = 1_000_000_000;

  /** The highest that an option on LBD can name. */
  public static final int HIGHEST_LBD = 1000;

  public static final OptionTable TABLE = new OptionTable();

  static {
    TABLE.retire("preprocess-once", "members that share clauses always have one formula");
  }

  public static final Option ENABLED =
      TABLE.flag(
          "enabled", true, "Let the members have one formula, and exchange learned clauses.");

  public static final Option SCOUT_LITERALS =
      TABLE
          .integer(
              "scout-literals",
              500_000,
              0,
              BILLION,
              "From this many literals, the other members search the input while its owner preprocesses it.")
          .testedIn(0, 200);

  public static final Option OWN_BINARIES =
      TABLE
          .integer(
              "own-binaries",
              2,
              1,
              BILLION,
              "This many members copy all binary clauses; the later ones read a common table.")
          .testedIn(1, 2);

  public static final Option TABLE_DEGREE =
      TABLE
          .integer(
              "table-degree",
              8,
              1,
              BILLION,
              "The common table holds the binary clauses whose literals are both in this many.")
          .testedIn(1, 3);

  public static final Option TABLE_BINARIES =
      TABLE
          .integer(
              "table-binaries",
              100_000,
              0,
              BILLION,
              "The fewest binary clauses for which a common table is made.")
          .testedIn(0, 5);

  public static final Option BATCH_TICKS =
      TABLE
          .integer(
              "batch-ticks",
              200_000,
              1,
              BILLION,
              "Ticks between a member's batches; also the period of a deterministic run.")
          .testedIn(20, 500);

  public static final Option GLUE_LBD =
      TABLE
          .integer(
              "glue-lbd",
              2,
              0,
              HIGHEST_LBD,
              "Clauses up to this LBD pass whatever export-literals says, within import-literals.")
          .testedIn(0, 3);

  public static final Option MAX_LBD =
      TABLE
          .integer(
              "max-lbd", 14, 0, HIGHEST_LBD, "How far the LBD limit may rise to fill the budget.")
          .testedIn(2, 12);

  public static final Option BUDGET_TICKS =
      TABLE
          .integer("budget-ticks", 10_000_000, 1, BILLION, "Ticks in one budget interval.")
          .testedIn(100, 2000);

  public static final Option EXPORT_LITERALS =
      TABLE
          .integer("export-literals", 60_000, 0, BILLION, "Literals a member exports per interval.")
          .testedIn(0, 200);

  public static final Option IMPORT_LITERALS =
      TABLE
          .integer(
              "import-literals",
              200_000,
              0,
              BILLION,
              "Literals per interval for one receiver, which many exporters have to divide.")
          .testedIn(0, 1000);

  public static final Option BUDGET_LOW_FILL =
      TABLE.real(
          "budget-low-fill",
          0.75,
          0,
          1,
          "The LBD limit rises after an interval that fills less than this share of the budget.");

  public static final Option SIZE_WEIGHT =
      TABLE.real(
          "size-weight", 1.25, 0, 10, "The LBDs that twice the size costs a clause in rank.");
  public static final Option CENTRALITY_WEIGHT =
      TABLE
          .real(
              "centrality-weight", 0.5, 0, HIGHEST_LBD, "The LBDs that the wrong centrality costs.")
          .testedIn(0, 8);
  public static final Option CENTRALITY_PREFERS =
      TABLE.choice(
          "centrality-prefers",
          Place.PERIPHERAL,
          "Whether central or peripheral clauses keep their rank.");
  public static final Option CENTRALITY_FILTER =
      TABLE.flag("centrality-filter", true, "Rank weaker clauses by their centrality too.");

  public static final Option CENTRALITY_LBD =
      TABLE
          .integer(
              "centrality-lbd", 4, 0, HIGHEST_LBD, "Up to this LBD centrality is not considered.")
          .testedIn(0, 4);

  public static final Option CENTRALITY_THRESHOLD =
      TABLE
          .real(
              "centrality-threshold",
              1,
              0,
              1000,
              "A clause is central from this multiple of the recent offers' mean centrality.")
          .testedIn(0, 2);

  public static final Option CENTRALITY_WINDOW =
      TABLE
          .integer(
              "centrality-window",
              256,
              1,
              BILLION,
              "How many offers centrality-threshold counts as recent.")
          .testedIn(1, 20);

  public static final Option CENTRALITY_DELAY =
      TABLE
          .integer(
              "centrality-delay",
              30,
              0,
              1_000_000,
              "Ticks of search per tick spent on centrality; 0 computes it exactly at the start.")
          .testedIn(0, 1);

  public static final Option DUPLICATE_SLOTS =
      TABLE
          .integer(
              "duplicate-slots",
              1 << 17,
              1,
              1 << 26,
              "Clauses that a member's duplicate filter can remember.")
          .testedIn(1, 256);

  public static final Option INBOX_BATCHES =
      TABLE
          .integer(
              "inbox-batches",
              4096,
              2,
              1 << 20,
              "Batches that an inbox holds, rounded up to a power of two.")
          .testedIn(2, 16);

  public static final Option DETERMINISTIC_LAG =
      TABLE
          .integer(
              "deterministic-lag",
              64,
              0,
              100_000,
              "Most periods that one member may be ahead of another in a deterministic run.")
          .testedIn(0, 4);

  public static final Option GLANCE_CONFLICTS =
      TABLE
          .integer(
              "glance-conflicts",
              100,
              0,
              BILLION,
              "Conflicts that the first member spends on a tiny file before anything else starts.")
          .testedIn(0, 1);
  public static final Option SOLO_CONFLICTS =
      TABLE
          .integer(
              "solo-conflicts",
              1000,
              0,
              BILLION,
              "Conflicts of an incremental call before it simplifies and the other members join.")
          .testedIn(0, 5);

  private SharingOptions() {}
}
