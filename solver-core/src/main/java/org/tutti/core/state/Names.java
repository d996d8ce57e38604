package org.tutti.core.state;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.formula.Formula;

/**
 * Translates between a solver's literals, which compaction renumbers, and DIMACS literals, which
 * never change. Fresh variables take the names above the input's.
 */
public final class Names implements PerVariable {
  /** What {@link #internal} returns for a variable that is eliminated or was never used. */
  public static final int ABSENT = -1;

  /** What {@link #internal} returns for a literal that was true when compaction dropped it. */
  public static final int TRUE = -3;

  /** The same for a false literal. It differs from {@link #TRUE} in the sign bit of a literal. */
  public static final int FALSE = -4;

  /** Images from here down hold the name, shaped like a literal, that replaced the variable. */
  private static final int SUBSTITUTED = -5;

  private final Variables variables;
  private final Trail trail;
  private final IntStack images = new IntStack();
  private int[] names = new int[0];
  private int highestInput;

  Names(Variables variables, Trail trail) {
    this.variables = variables;
    this.trail = trail;
  }

  /** Makes a variable for each one that the formula uses, in the same order. */
  public void adopt(Formula formula) {
    highestInput = formula.highestUsedVariable();
    images.fill(highestInput + 1, ABSENT);
    int[] image = images.items();
    for (int position = 0; position < formula.length(); position++) {
      image[Math.abs(formula.at(position))] = 0;
    }
    int used = 0;
    for (int name = 1; name <= highestInput; name++) {
      if (image[name] != ABSENT) {
        image[name] = positive(used++);
      }
    }
    variables.add(used);
    for (int name = 1; name <= highestInput; name++) {
      if (image[name] != ABSENT) {
        names[variable(image[name])] = name;
      }
    }
  }

  public boolean hasRoomForFresh() {
    return images.size() <= Formula.MAX_VARIABLES;
  }

  /** Returns a new variable that the input does not have. */
  public int addFresh() {
    int variable = variables.add(1);
    names[variable] = images.size();
    images.push(positive(variable));
    return variable;
  }

  /** Returns the highest name of an input variable. */
  public int highestInput() {
    return highestInput;
  }

  /** Returns the highest name of any variable. */
  public int highest() {
    return images.size() - 1;
  }

  public int name(int variable) {
    return names[variable];
  }

  public int external(int literal) {
    int name = names[variable(literal)];
    return sign(literal) == 0 ? name : -name;
  }

  /** Returns the literal that now stands for a DIMACS literal, or one of the constants above. */
  public int internal(int external) {
    int sign = external < 0 ? 1 : 0;
    int image = images.get(Math.abs(external));
    while (image <= SUBSTITUTED) {
      int replacement = SUBSTITUTED - image;
      sign ^= sign(replacement);
      image = images.get(variable(replacement));
    }
    return image == ABSENT ? ABSENT : image ^ sign;
  }

  /** Records that a variable is gone, and that clauses which name it cannot be imported. */
  public void eliminate(int variable) {
    variables.set(variable, Variables.REMOVED);
    images.set(names[variable], ABSENT);
  }

  /** Records that a variable is gone, and that a literal stands for it. */
  public void substitute(int variable, int literal) {
    variables.set(variable, Variables.REMOVED);
    int replacement = positive(names[variable(literal)]) | sign(literal);
    images.set(names[variable], SUBSTITUTED - replacement);
  }

  @Override
  public void reserve(int capacity) {
    names = Arrays.copyOf(names, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    for (int variable = 0; variable < variables.count(); variable++) {
      if (!trail.isAssigned(variable)) {
        images.set(names[variable], renumbering.literal(positive(variable)));
      } else if (!variables.has(variable, Variables.REMOVED)) {
        images.set(names[variable], trail.isTrue(positive(variable)) ? TRUE : FALSE);
      }
    }
    renumbering.apply(names);
  }
}
