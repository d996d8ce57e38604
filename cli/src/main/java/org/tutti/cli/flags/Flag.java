package org.tutti.cli.flags;

/** The one table of flags, which both the parsers and the help read. */
public enum Flag {
  THREADS("--threads", "N", "Run N members. Default: one per processor, as far as memory allows."),
  CLUSTER("--cluster", "FILE", "Run on the nodes of this cluster, not on this machine."),
  NODE_CLUSTER("--cluster", "FILE", "Join the cluster that this TOML file describes."),
  NODE_THREADS("--threads", "N", "Run N members. Default: the file's, or one per processor."),
  LISTEN("--listen", "HOST:PORT", "Listen here. Default: the file's first free address."),
  CONFIG("--config", "FILE|NAME", "Take the portfolio from a TOML file, or a built-in one."),
  MEMBERS("--members", "A,B", "Run these members, in this order."),
  SET(
      "--set",
      "OPTION=VALUE",
      "Set an option for all members. May be repeated.%n"
          + "MEMBER.OPTION=VALUE sets it for one member.%n"
          + "sharing.OPTION=VALUE sets a sharing option."),
  NO_SHARING("--no-sharing", "", "Exchange no clauses between members."),
  ASSUME("--assume", "1,-2", "Solve with these literals true. If they fail, print a core."),
  MODELS("--models", "N|all", "Print up to N different models, or all."),
  PROJECT("--project", "1,2,5-9", "Print only these variables, and tell models apart by them."),
  TIMEOUT("--timeout", "TIME", "Give up after this wall-clock time, such as 90, 90s, 5m or 1.5h."),
  CONFLICTS("--conflicts", "N", "Give up once each member has had N conflicts."),
  SEED("--seed", "N", "Seed the random choices. Default: 0."),
  DETERMINISTIC("--deterministic", "", "Give the same model and counts in every run."),
  PROOF("--proof", "FILE", "Write a DRAT proof."),
  PROOF_FORMAT("--proof-format", "FORMAT", "Write the proof as binary (the default) or text."),
  VERIFY("--verify", "", "Check the proof before answering UNSATISFIABLE."),
  STATS("--stats", "FILE", "Write the statistics as JSON."),
  STRICT("--strict", "", "Treat every warning about the formula as an error."),
  QUIET("--quiet", "-q", "", "Print no comment lines."),
  NO_MODEL("--no-model", "", "Print no 'v' lines."),
  OUTPUT("--output", "-o", "FILE", "Write the formula here, not to standard output."),
  EXTENSION("--extension", "FILE", "Write what 'tutti extend' needs to restore a model."),
  RESULTS("--output", "-o", "FILE", "Keep the results here, or resume. Default: tutti-bench.db."),
  CONFIGS("--config", "FILE|NAME", "Measure this portfolio, not the default. May be repeated."),
  ALONE("--alone", "A,B|all|none", "Run these members alone. Default: all."),
  THREAD_COUNTS(
      "--threads", "N,M|none", "Run the portfolios on these threads. Default: 1, 2, 4 ... all."),
  SHARING("--sharing", "on|off|both", "Run them with sharing, without, or both (the default)."),
  SIMULATE(
      "--deterministic",
      "",
      "Run them repeatably, and compare their work. Allows more threads than cores."),
  SOLVER(
      "--solver",
      "NAME=COMMAND",
      "Add an outside solver. The command may hold {file}, {seed} and {threads}. May be repeated."),
  RUN_TIMEOUT("--timeout", "TIME", "Limit each run, such as to 90, 90s or 5m. Default: 60s."),
  SEEDS("--seeds", "N", "Repeat everything with N seeds. Default: 1."),
  FIRST_SEED("--seed", "N", "Start with this seed. Default: 0."),
  REDO("--redo", "NAME", "Delete this contender's earlier runs first. May be repeated."),
  NO_PROGRESS("--quiet", "-q", "", "Show no progress."),
  BASELINE("--baseline", "NAME", "Compare with this contender, not the best single member."),
  ONLY("--only", "A,B", "Leave out all other contenders. May be repeated."),
  HTML("--html", "FILE", "Write the report as a self-contained page, with plots."),
  SVG("--svg", "FILE", "Write one plot."),
  PLOT("--plot", "PLOT", "Which one: speedup (the default), cactus or work."),
  CSV("--csv", "FILE", "Export a row for each run."),
  JSON("--json", "FILE", "Export the figures and all the data."),
  SEATS("--threads", "N", "Choose N members. Default: one per processor."),
  PICKED("--output", "-o", "FILE", "Write the configuration here, not to standard output."),
  VARIABLE_CSV("--csv", "FILE", "Export a row for each variable."),
  SOURCES("--sources", "N|all", "Take centrality from N sources. Default: a few seconds' worth."),
  ACCURACY("--accuracy", "", "Take all sources, and show how close smaller budgets come."),
  STUDY_FILE("--output", "-o", "FILE", "Keep the data here, or resume. Default: tutti-study.db."),
  RUN_CONFLICTS(
      "--conflicts",
      "N",
      "End each run after N conflicts. Default: 100000; usefulness: 300000; clauses: 500000."),
  SAMPLES("--samples", "N", "For usefulness: keep N clauses of each run. Default: 2000."),
  MODEL_FILE("--output", "-o", "FILE", "Write the model here. Default: tutti.model."),
  FEATURES("--features", "A,B", "Use only these features or groups. Default: feat,rst,cl,rel."),
  TREES("--trees", "N", "Grow a forest of N trees. Default: 10."),
  DEPTH("--depth", "N", "Allow N splits on the way to a leaf. Default: 6."),
  HELP("--help", "-h", "", "Print this help."),
  VERSION("--version", "-V", "", "Print the version.");

  private final String longName;
  private final String shortName;
  private final String valueLabel;
  private final String help;

  Flag(String longName, String valueLabel, String help) {
    this(longName, "", valueLabel, help);
  }

  Flag(String longName, String shortName, String valueLabel, String help) {
    this.longName = longName;
    this.shortName = shortName;
    this.valueLabel = valueLabel;
    this.help = help;
  }

  public String longName() {
    return longName;
  }

  public String[] names() {
    return shortName.isEmpty() ? new String[] {longName} : new String[] {shortName, longName};
  }

  public boolean isNamed(String name) {
    return name.equals(longName) || name.equals(shortName);
  }

  public boolean takesValue() {
    return !valueLabel.isEmpty();
  }

  public boolean repeats() {
    return this == SET || this == CONFIGS || this == SOLVER || this == REDO || this == ONLY;
  }

  public String valueLabel() {
    return valueLabel;
  }

  public String help() {
    return help;
  }
}
