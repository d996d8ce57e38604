package org.tutti.core.forest;

import java.util.ArrayList;
import java.util.List;

/**
 * The names of what is known of a clause when it is learned, and their places in a vector. Stored
 * models and studies use the names, so a name never changes its meaning.
 */
public final class Features {
  private static final List<String> DECLARED = new ArrayList<>();

  // The formula at the first conflict. A spread takes four places: min, max, mean and deviation.

  public static final int VARIABLES = add("feat.variables");
  public static final int CLAUSES = add("feat.clauses");
  public static final int CLAUSES_PER_VARIABLE = add("feat.clauses_per_variable");
  public static final int BINARY_SHARE = add("feat.binary_share");
  public static final int TERNARY_SHARE = add("feat.ternary_share");
  public static final int HORN_SHARE = add("feat.horn_share");
  public static final int CLAUSE_SIZES = addSpread("feat.size");
  public static final int OCCURRENCES = addSpread("feat.occurrences");
  public static final int BALANCES = addSpread("feat.balance");
  public static final int HORN_OCCURRENCES = addSpread("feat.horn");

  // The previous restart. Kinds take three places: binary, input and learned clauses.

  public static final int RESTART_CONFLICTS = add("rst.conflicts");
  public static final int RESTART_GLUE = add("rst.glue");
  public static final int RESTART_SIZE = add("rst.size");
  public static final int RESTART_LEVEL = add("rst.level");
  public static final int RESTART_TRAIL = add("rst.trail");
  public static final int RESTART_RESOLUTIONS = add("rst.resolutions");
  public static final int RESTART_UNITS = add("rst.units");
  public static final int RESTART_BINARIES = add("rst.binaries");
  public static final int RESTART_DECISIONS = add("rst.decisions");
  public static final int RESTART_PROPAGATIONS = add("rst.propagations");
  public static final int CONFLICT_KINDS = addKinds("rst.", "_conflicts");
  public static final int PROPAGATION_KINDS = addKinds("rst.", "_propagations");

  // The clause.

  public static final int SIZE = add("cl.size");
  public static final int GLUE = add("cl.glue");
  public static final int SIZE_PER_GLUE = add("cl.size_per_glue");
  public static final int LEVEL = add("cl.level");
  public static final int BACKTRACK_LEVEL = add("cl.backtrack_level");
  public static final int JUMP = add("cl.jump");
  public static final int TRAIL = add("cl.trail");
  public static final int LEVEL_TRAIL = add("cl.level_trail");
  public static final int RESOLUTIONS = add("cl.resolutions");
  public static final int SEEN = add("cl.seen");
  public static final int CONFLICTS_THIS_RESTART = add("cl.restart_conflicts");
  public static final int ANTECEDENT_KINDS = addKinds("cl.", "_antecedents");
  public static final int ANTECEDENT_SIZE = add("cl.antecedent_size");
  public static final int ANTECEDENT_GLUE = add("cl.antecedent_glue");
  public static final int ANTECEDENT_GLUE_MAX = add("cl.antecedent_glue_max");
  public static final int ANTECEDENT_AGE = add("cl.antecedent_age");
  public static final int ANTECEDENT_AGE_MIN = add("cl.antecedent_age_min");
  public static final int ACTIVITY = add("cl.activity");
  public static final int ACTIVITY_MIN = add("cl.activity_min");
  public static final int ACTIVITY_MAX = add("cl.activity_max");
  public static final int GLUE_LEVEL = add("cl.glue_level");
  public static final int CENTRALITY = add("cl.centrality");

  /** What to add to the place of a clause's feature for its value over its running mean. */
  public static final int RELATIVE = addRelatives();

  public static final List<String> NAMES = List.copyOf(DECLARED);

  private Features() {}

  private static int add(String name) {
    DECLARED.add(name);
    return DECLARED.size() - 1;
  }

  private static int addSpread(String name) {
    int first = add(name + "_min");
    add(name + "_max");
    add(name + "_mean");
    add(name + "_spread");
    return first;
  }

  private static int addKinds(String prefix, String suffix) {
    int first = add(prefix + "binary" + suffix);
    add(prefix + "input" + suffix);
    add(prefix + "learned" + suffix);
    return first;
  }

  private static int addRelatives() {
    int count = DECLARED.size() - SIZE;
    for (int feature = SIZE; feature < SIZE + count; feature++) {
      add(DECLARED.get(feature).replace("cl.", "rel."));
    }
    return count;
  }
}
