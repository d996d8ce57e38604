package org.tutti.cli.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.formula.Formula;

/** What {@code --assume}, {@code --models} and {@code --project} ask for. */
final class SolveGoal {
  static final long ALL_MODELS = Long.MAX_VALUE;

  private static final String LITERALS = "literals such as 1,-2";
  private static final String VARIABLES = "variables and ranges such as 1,2,5-9";

  private final List<Integer> assumptions = new ArrayList<>();
  private final boolean enumerates;
  private final long models;
  private final @Nullable BitSet projection;

  SolveGoal(Arguments arguments) {
    String assumed = arguments.value(Flag.ASSUME);
    for (String word : assumed == null ? new String[0] : assumed.split(",", -1)) {
      assumptions.add(literal(word, arguments, Flag.ASSUME, LITERALS));
    }
    enumerates = arguments.has(Flag.MODELS);
    models = models(arguments);
    projection = projection(arguments);
  }

  List<Integer> assumptions() {
    return assumptions;
  }

  boolean enumerates() {
    return enumerates;
  }

  long models() {
    return models;
  }

  /** Returns the variables to print, in rising order, or null for all. */
  int @Nullable [] projection() {
    return projection == null ? null : projection.stream().toArray();
  }

  /** Refuses variables that the formula does not have, which are most likely mistyped. */
  void checkAgainst(Formula formula) {
    for (int literal : assumptions) {
      check(Flag.ASSUME, Math.abs(literal), formula);
    }
    if (projection != null) {
      check(Flag.PROJECT, projection.length() - 1, formula);
    }
  }

  private static void check(Flag flag, int variable, Formula formula) {
    if (variable > formula.variables()) {
      String has = Text.count(formula.variables(), "variable");
      throw new UserError(
          flag.longName() + " names variable " + variable + ", but the formula has " + has);
    }
  }

  private static long models(Arguments arguments) {
    if ("all".equals(arguments.value(Flag.MODELS))) {
      return ALL_MODELS;
    }
    try {
      return arguments.number(Flag.MODELS, 1, Long.MAX_VALUE, 1);
    } catch (UserError wrong) {
      throw arguments.wrongValue(Flag.MODELS, "a whole number from 1, or 'all'");
    }
  }

  private static @Nullable BitSet projection(Arguments arguments) {
    String text = arguments.value(Flag.PROJECT);
    if (text == null) {
      return null;
    }
    BitSet variables = new BitSet();
    for (String item : text.split(",", -1)) {
      int dash = item.indexOf('-');
      int from =
          literal(dash < 0 ? item : item.substring(0, dash), arguments, Flag.PROJECT, VARIABLES);
      int to = literal(item.substring(dash + 1), arguments, Flag.PROJECT, VARIABLES);
      if (to < from) {
        throw arguments.wrongValue(Flag.PROJECT, VARIABLES);
      }
      variables.set(from, to + 1);
    }
    return variables;
  }

  private static int literal(String word, Arguments arguments, Flag flag, String wanted) {
    try {
      int literal = Integer.parseInt(word.strip());
      if (literal != 0 && Math.abs((long) literal) <= Formula.MAX_VARIABLES) {
        return literal;
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a number that is no literal.
    }
    throw arguments.wrongValue(flag, wanted);
  }
}
