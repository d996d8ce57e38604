package org.tutti.cli.flags;

import java.util.List;

/** The commands that are described by {@link Flag}s. */
public enum Verb {
  SOLVE(
      "solve",
      "[FILE|-] [PROOF]",
      0,
      2,
      "Solve a formula in DIMACS CNF, plain or compressed. Without FILE, read standard input.",
      List.of(
          Flag.THREADS,
          Flag.CLUSTER,
          Flag.CONFIG,
          Flag.MEMBERS,
          Flag.SET,
          Flag.NO_SHARING,
          Flag.ASSUME,
          Flag.MODELS,
          Flag.PROJECT,
          Flag.TIMEOUT,
          Flag.CONFLICTS,
          Flag.SEED,
          Flag.DETERMINISTIC,
          Flag.PROOF,
          Flag.PROOF_FORMAT,
          Flag.VERIFY,
          Flag.STATS,
          Flag.STRICT,
          Flag.QUIET,
          Flag.NO_MODEL,
          Flag.HELP,
          Flag.VERSION)),
  CONFIG(
      "config",
      "[members|options|toml|reference]",
      0,
      1,
      "List the members and options, and print the effective configuration as TOML.",
      List.of(Flag.CONFIG, Flag.MEMBERS, Flag.SET, Flag.NO_SHARING, Flag.HELP)),
  SIMPLIFY(
      "simplify",
      "FILE|-",
      1,
      1,
      "Write a simplified formula that is satisfiable exactly if the input is.",
      List.of(
          Flag.OUTPUT,
          Flag.EXTENSION,
          Flag.CONFIG,
          Flag.SET,
          Flag.SEED,
          Flag.STRICT,
          Flag.QUIET,
          Flag.HELP)),
  EXTEND(
      "extend",
      "EXTENSION SOLUTION|-",
      2,
      2,
      "Turn any solver's model of a simplified formula into a model of the input.",
      List.of(Flag.HELP)),
  BENCH(
      "bench",
      "FILE|FOLDER...",
      1,
      Integer.MAX_VALUE,
      "Time each member alone, and the portfolio on more and more threads, with and without"
          + " sharing. The same command resumes a bench that was stopped.",
      List.of(
          Flag.RESULTS,
          Flag.RUN_TIMEOUT,
          Flag.SEEDS,
          Flag.FIRST_SEED,
          Flag.CONFIGS,
          Flag.MEMBERS,
          Flag.SET,
          Flag.ALONE,
          Flag.THREAD_COUNTS,
          Flag.SHARING,
          Flag.SIMULATE,
          Flag.SOLVER,
          Flag.REDO,
          Flag.CLUSTER,
          Flag.HTML,
          Flag.CSV,
          Flag.JSON,
          Flag.NO_PROGRESS,
          Flag.HELP)),
  REPORT(
      "report",
      "RESULTS",
      1,
      1,
      "Show the results of a bench, finished or not, and export them.",
      List.of(
          Flag.BASELINE,
          Flag.ONLY,
          Flag.HTML,
          Flag.SVG,
          Flag.PLOT,
          Flag.CSV,
          Flag.JSON,
          Flag.HELP)),
  PICK(
      "pick",
      "RESULTS",
      1,
      1,
      "Choose the members that complement each other best, as a file for --config.",
      List.of(Flag.SEATS, Flag.ONLY, Flag.PICKED, Flag.HELP)),
  ANALYZE(
      "analyze",
      "FILE|-",
      1,
      1,
      "Show a formula's structure: sizes, degrees, communities, bridges and centrality.",
      List.of(
          Flag.HTML,
          Flag.JSON,
          Flag.VARIABLE_CSV,
          Flag.SOURCES,
          Flag.ACCURACY,
          Flag.STRICT,
          Flag.HELP)),
  STUDY(
      "study",
      "glue|decisions|clauses|work|usefulness FILE|FOLDER...",
      2,
      Integer.MAX_VALUE,
      "Watch a member search, and set what it does beside the published figures: how glue"
          + " variables fare, which variables get decided, which clauses get used, how much work"
          + " they save, or which of them a proof needs. Each of"
          + " the --members runs alone; by default, the one that solves on one thread. The same"
          + " command resumes a study that was stopped.",
      List.of(
          Flag.STUDY_FILE,
          Flag.HTML,
          Flag.CONFIG,
          Flag.MEMBERS,
          Flag.SET,
          Flag.RUN_CONFLICTS,
          Flag.SAMPLES,
          Flag.SEED,
          Flag.NO_PROGRESS,
          Flag.HELP)),
  TRAIN(
      "train",
      "[STUDY...]",
      0,
      Integer.MAX_VALUE,
      "Learn from the files of 'tutti study usefulness' which clauses a proof needs, and write a"
          + " model for --set model=FILE. Without STUDY, read tutti-study.db.",
      List.of(
          Flag.MODEL_FILE,
          Flag.HTML,
          Flag.FEATURES,
          Flag.TREES,
          Flag.DEPTH,
          Flag.SEED,
          Flag.NO_PROGRESS,
          Flag.HELP)),
  NODE(
      "node",
      "--cluster FILE",
      0,
      0,
      "Work for the clients of a cluster, until Ctrl-C.",
      List.of(Flag.NODE_CLUSTER, Flag.LISTEN, Flag.NODE_THREADS, Flag.HELP));

  private final String word;
  private final String operands;
  private final int leastOperands;
  private final int mostOperands;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Flag> flags;

  Verb(
      String word,
      String operands,
      int leastOperands,
      int mostOperands,
      String description,
      List<Flag> flags) {
    this.word = word;
    this.operands = operands;
    this.leastOperands = leastOperands;
    this.mostOperands = mostOperands;
    this.description = description;
    this.flags = flags;
  }

  public String word() {
    return word;
  }

  public String synopsis() {
    return "tutti " + (this == SOLVE ? "[solve]" : word) + " [OPTIONS] " + operands;
  }

  public boolean acceptsOperands(int count) {
    return count >= leastOperands && count <= mostOperands;
  }

  public String description() {
    return description;
  }

  public List<Flag> flags() {
    return flags;
  }
}
