package org.tutti.cli.solve;

import java.util.BitSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Values.Count;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Projection;
import org.tutti.formats.formula.Script;
import picocli.CommandLine.Option;

/** The flags that ask for more than one plain answer. */
final class SolveGoal {
  private int[] assumptions = {};
  private int @Nullable [] projection;

  @Option(names = "--models", paramLabel = "N|all", description = "Print up to N models, or all.")
  @Nullable Count models;

  @Option(
      names = "--cubes",
      description = "Give one answer for an incremental file: that of its first satisfiable cube.")
  boolean cubes;

  @Option(
      names = "--assume",
      paramLabel = "1,-2",
      description = "Solve with these literals true. If they fail, print a core.")
  void assume(String text) {
    UserError wrong = UserError.wrongValue("--assume", "literals such as 1,-2", text);
    assumptions = Stream.of(text.split(",", -1)).mapToInt(word -> literal(word, wrong)).toArray();
  }

  @Option(
      names = "--project",
      paramLabel = "1,2,5-9",
      description = "Print only these variables, and tell models apart by them.")
  void project(String text) {
    UserError wrong =
        UserError.wrongValue("--project", "variables and ranges such as 1,2,5-9", text);
    BitSet variables = new BitSet();
    for (String item : text.split(",", -1)) {
      int dash = item.indexOf('-');
      int from = literal(dash < 0 ? item : item.substring(0, dash), wrong);
      int to = literal(item.substring(dash + 1), wrong);
      if (to < from) {
        throw wrong;
      }
      variables.set(from, to + 1);
    }
    projection = variables.stream().toArray();
  }

  int[] assumptions() {
    return assumptions;
  }

  boolean isPlain() {
    return assumptions.length == 0 && models == null;
  }

  boolean enumerates() {
    return models != null;
  }

  /** Returns the variables to print, in rising order, or null for all. */
  int @Nullable [] projection() {
    return projection;
  }

  /** Refuses variables that the formula does not have, which are most likely mistyped. */
  void checkAgainst(Script script) {
    Formula formula = script.formula();
    for (int literal : assumptions) {
      check("--assume", Math.abs(literal), formula);
    }
    Projection inFile = script.projection();
    if (projection != null) {
      check("--project", projection[projection.length - 1], formula);
    } else if (inFile != null && enumerates()) {
      check("the file's projection", inFile.highest(), formula);
    }
  }

  private static void check(String source, long variable, Formula formula) {
    if (variable > formula.variables()) {
      String has = ", but the formula has " + Text.count(formula.variables(), "variable");
      throw new UserError(source + " names variable " + variable + has);
    }
  }

  private static int literal(String word, UserError wrong) {
    long literal = word.strip().matches("[+-]?0*[0-9]{1,10}") ? Long.parseLong(word.strip()) : 0;
    if (literal == 0 || Math.abs(literal) > Formula.MAX_VARIABLES) {
      throw wrong;
    }
    return (int) literal;
  }
}
