package org.tutti.core.state;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Snapshot;
import org.tutti.core.link.SnapshotBoard;
import org.tutti.formats.formula.Formula;

/**
 * Translates between a solver's literals, which compaction renumbers, and external ones, which are
 * the same for all solvers. The <i>name</i> of a variable is its external number. Fresh variables
 * take the names above the input's.
 */
public final class VariableMap implements PerVariable {
  /** What {@link #internal} returns for a variable that is eliminated or was never used. */
  public static final int ABSENT = -1;

  /** What {@link #internal} returns for a literal that was true when compaction dropped it. */
  public static final int TRUE = -3;

  /** The same for a false literal. It differs from {@link #TRUE} in the sign bit of a literal. */
  public static final int FALSE = -4;

  /** The image of a variable whose clauses are on the extension stack. */
  private static final int ELIMINATED = -2;

  /** Images from here down hold the name, shaped like a literal, that replaced the variable. */
  private static final int SUBSTITUTED = -5;

  private final Variables variables;
  private final Trail trail;
  private final IntStack images = new IntStack();

  /** The names whose image is {@link #TRUE}, so that a model need not look at each name. */
  private final BitSet droppedTrue = new BitSet();

  private int[] names = new int[0];
  private int highestInput;

  /** How many of the fresh variables the other solvers know of. */
  private int publishedFresh;

  private final @Nullable SnapshotBoard board;

  VariableMap(Variables variables, Trail trail, @Nullable SnapshotBoard board) {
    this.board = board;
    this.variables = variables;
    this.trail = trail;
    images.push(ABSENT);
  }

  /** Makes a variable for each one that the formula uses, in the same order. */
  public void adopt(Formula formula) {
    assert variables.count() == 0;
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

  /**
   * Returns a new highest input name, with room to spare if fresh names would have to move again.
   */
  public int roomFor(int needed) {
    int roomy = Math.min(Formula.MAX_VARIABLES, highestInput + highestInput / 2);
    return highest() == highestInput ? needed : Math.max(needed, roomy);
  }

  /**
   * Makes the names up to this one input names. The fresh ones move up.
   *
   * @return what has been added to each name above the previous {@link #highestInput}
   */
  public int raiseHighestInput(int needed) {
    int previous = highestInput;
    int fresh = highest() - previous;
    assert needed > previous && fresh >= 0;
    highestInput = needed;
    int shift = highestInput - previous;
    for (int count = 0; count < shift; count++) {
      images.push(ABSENT);
    }
    if (fresh == 0) {
      return 0;
    }
    int[] image = images.items();
    System.arraycopy(image, previous + 1, image, highestInput + 1, fresh);
    Arrays.fill(image, previous + 1, highestInput + 1, ABSENT);
    for (int name = 1; name < images.size(); name++) {
      droppedTrue.set(name, image[name] == TRUE);
      if (image[name] <= SUBSTITUTED && variable(SUBSTITUTED - image[name]) > previous) {
        image[name] -= positive(shift);
      }
    }
    for (int variable = 0; variable < variables.count(); variable++) {
      names[variable] += names[variable] > previous ? shift : 0;
    }
    return shift;
  }

  /** Returns the name whose variable stands for a DIMACS literal after all substitutions. */
  public int representative(int external) {
    int name = Math.abs(external);
    while (images.get(name) <= SUBSTITUTED) {
      name = variable(SUBSTITUTED - images.get(name));
    }
    return name;
  }

  /** Returns whether a name has a variable of its own. */
  public boolean isActive(int name) {
    return images.get(name) >= 0;
  }

  /**
   * Makes a variable for each of these absent names, in their order.
   *
   * @return whether one was eliminated, so that its clauses must now be restored
   */
  public boolean admit(IntStack absent) {
    boolean eliminated = false;
    int variable = variables.add(absent.size());
    for (int index = 0; index < absent.size(); index++) {
      int name = absent.get(index);
      eliminated |= images.get(name) == ELIMINATED;
      bind(name, variable++);
    }
    return eliminated;
  }

  /** Gives an eliminated name a new variable. Its old one stays removed. */
  public void revive(int name) {
    assert images.get(name) == ELIMINATED;
    bind(name, variables.add(1));
  }

  private void bind(int name, int variable) {
    names[variable] = name;
    images.set(name, positive(variable));
  }

  public boolean hasRoomForFresh() {
    return images.size() <= Formula.MAX_VARIABLES;
  }

  /** Returns a new variable that the input does not have. */
  public int addFresh() {
    assert hasRoomForFresh();
    int variable = variables.add(1);
    names[variable] = images.size();
    images.push(positive(variable));
    if (board != null) {
      board.noteFresh(highest());
    }
    return variable;
  }

  /** Counts the names up to this one as taken, so that no fresh variable gets one of them. */
  public void reserveNames(int name) {
    while (highest() < name) {
      images.push(ABSENT);
    }
  }

  /** Says that the other solvers know all names so far. */
  public void markPublished() {
    publishedFresh = highest() - highestInput;
  }

  /** Returns the highest name that means the same to the other solvers. */
  public int highestPublished() {
    return highestInput + publishedFresh;
  }

  /** Returns what has become of a name at level 0, as {@link Snapshot#fate} says it. */
  public int fate(int name) {
    int image = images.get(name);
    if (image <= SUBSTITUTED) {
      int replacement = SUBSTITUTED - image;
      return sign(replacement) == 0 ? variable(replacement) : -variable(replacement);
    }
    if (image == ABSENT || image == ELIMINATED) {
      return image == ABSENT ? Snapshot.UNUSED : Snapshot.ELIMINATED;
    }
    int value = image >= 0 ? trail.value(image) : image == TRUE ? 1 : -1;
    return value == 0 ? name : value * Snapshot.TRUE;
  }

  /**
   * Gives a name its fate from a snapshot, unless that is to be active. A variable that it had is
   * marked as removed. The name must have no value, and a value needs it to have no variable.
   */
  public void impose(int name, int fate) {
    int image = images.get(name);
    if (image >= 0) {
      assert trail.value(image) == 0 && Math.abs(fate) != Snapshot.TRUE;
      variables.set(variable(image), Variables.REMOVED);
    }
    if (fate == Snapshot.ELIMINATED) {
      images.set(name, ELIMINATED);
    } else if (Math.abs(fate) == Snapshot.TRUE) {
      images.set(name, fate > 0 ? TRUE : FALSE);
      droppedTrue.set(name, fate > 0);
    } else {
      images.set(name, SUBSTITUTED - (fate > 0 ? positive(fate) : Literals.negative(-fate)));
    }
  }

  /** Returns the highest name of an input variable. */
  public int highestInput() {
    return highestInput;
  }

  /** Returns the highest name of any variable. */
  public int highest() {
    return images.size() - 1;
  }

  /** Returns the true names, without those that are eliminated or substituted. */
  public BitSet trueOnes() {
    BitSet values = new BitSet(images.size());
    values.or(droppedTrue);
    for (int position = 0; position < trail.size(); position++) {
      int literal = trail.literal(position);
      if (sign(literal) == 0 && !variables.has(variable(literal), Variables.REMOVED)) {
        values.set(names[variable(literal)]);
      }
    }
    return values;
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
    return image == ABSENT || image == ELIMINATED ? ABSENT : image ^ sign;
  }

  /** Records that a variable is gone, and that clauses which name it cannot be imported. */
  public void eliminate(int variable) {
    assert !variables.has(variable, Variables.REMOVED);
    assert !variables.has(variable, Variables.FROZEN);
    variables.set(variable, Variables.REMOVED);
    images.set(names[variable], ELIMINATED);
  }

  /** Records that a variable is gone, and that a literal stands for it. */
  public void substitute(int variable, int literal) {
    assert variable != variable(literal) && !variables.has(variable(literal), Variables.REMOVED);
    variables.set(variable, Variables.REMOVED);
    if (variables.has(variable, Variables.FROZEN)) {
      variables.set(variable(literal), Variables.FROZEN);
    }
    int replacement = positive(names[variable(literal)]) | sign(literal);
    images.set(names[variable], SUBSTITUTED - replacement);
  }

  @Override
  public void reserve(int capacity) {
    names = Arrays.copyOf(names, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    assert trail.level() == 0;
    for (int variable = 0; variable < variables.count(); variable++) {
      if (!trail.isAssigned(variable)) {
        images.set(names[variable], renumbering.literal(positive(variable)));
      } else if (!variables.has(variable, Variables.REMOVED)) {
        images.set(names[variable], trail.isTrue(positive(variable)) ? TRUE : FALSE);
        droppedTrue.set(names[variable], trail.isTrue(positive(variable)));
      }
    }
    renumbering.apply(names);
  }
}
