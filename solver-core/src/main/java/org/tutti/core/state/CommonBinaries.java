package org.tutti.core.state;

import static org.tutti.core.state.Literals.NONE;
import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Snapshot;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.BinaryTable;

/**
 * One solver's view of a {@link BinaryTable}, whose clauses it propagates without having a copy.
 *
 * <p>The simplifiers do not see the table, so only a solver that removes no variables may read one.
 * A variable is <i>listed</i> if it is in the table and compaction has not dropped it.
 */
public final class CommonBinaries implements PerVariable {
  private static final int PARTNERS_PER_TICK_SHIFT = 4;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Counters counters;

  private final IntStack found = new IntStack();
  private @Nullable BinaryTable table;
  private int capacity;

  /** By variable: its number in the table, or 0, whose rows are empty, if it is not listed. */
  private int[] numbers = new int[0];

  /** By row: the solver's literal, or none if its variable is no longer listed. */
  private int[] literals = new int[0];

  CommonBinaries(
      Counters counters, Variables variables, Trail trail, ClauseArena arena, Clauses clauses) {
    this.counters = counters;
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.clauses = clauses;
  }

  /** Lists the variables of a table, at level 0, and fixes what follows from those with a value. */
  public void read(BinaryTable common, VariableMap names) {
    assert table == null && trail.level() == 0;
    table = common;
    counters.commonBinaries = Math.max(counters.commonBinaries, common.clauses());
    numbers = new int[capacity];
    literals = new int[2 * (common.variables() + 1)];
    Arrays.fill(literals, NONE);
    IntStack falseRows = new IntStack();
    for (int number = 1; number <= common.variables(); number++) {
      int fate = names.fate(common.name(number));
      if (Math.abs(fate) == Snapshot.TRUE) {
        falseRows.push(fate > 0 ? negative(number) : positive(number));
      } else {
        int variable = variable(names.internal(common.name(number)));
        numbers[variable] = number;
        bind(number, variable);
      }
    }
    while (!falseRows.isEmpty()) {
      fixPartners(common, falseRows.pop(), names);
    }
  }

  /** Stops reading the table. */
  public void clear() {
    table = null;
  }

  private void fixPartners(BinaryTable common, int falseRow, VariableMap names) {
    for (int position = common.start(falseRow); position < common.start(falseRow + 1); position++) {
      int row = common.partners()[position];
      int other = names.internal(common.name(variable(row))) ^ sign(row);
      if (other >= 0) {
        clauses.addUnit(other);
      } else if (other == VariableMap.FALSE) {
        clauses.refute();
      }
    }
  }

  public boolean exist() {
    return table != null;
  }

  /** Returns whether the table has the clause that starts at a position of the input. */
  public boolean holds(int position) {
    return table != null && table.holds(position);
  }

  public boolean isListed(int variable) {
    return table != null && numbers[variable] != 0;
  }

  /** Assigns what a false literal implies, and returns a false clause or none. */
  public int propagate(int falsified) {
    BinaryTable common = table;
    if (common == null) {
      return ClauseArena.NONE;
    }
    int row = row(falsified);
    int start = common.start(row);
    int end = common.start(row + 1);
    if (start == end) {
      return ClauseArena.NONE;
    }
    int[] partners = common.partners();
    int[] own = literals;
    byte[] values = trail.values();
    int level = trail.levelOf(falsified);
    int before = trail.size();
    int conflict = ClauseArena.NONE;
    for (int position = start; position < end; position++) {
      int other = own[partners[position]];
      if (other != NONE && values[other] <= 0) {
        if (values[other] < 0) {
          conflict = arena.binaryConflict(falsified, other);
          break;
        }
        trail.assign(other, level, Trail.binaryReason(falsified));
      }
    }
    int implied = trail.size() - before;
    counters.commonImplications += implied;
    counters.ticks += 1 + ((end - start) >> PARTNERS_PER_TICK_SHIFT) + implied;
    return conflict;
  }

  /** Fixes what follows from the units that were found while the clauses were detached. */
  public void propagateUnits() {
    for (int position = trail.propagated(); exist() && position < trail.size(); position++) {
      collect(not(trail.literal(position)), found);
      counters.ticks += found.size() >> PARTNERS_PER_TICK_SHIFT;
      for (int index = 0; index < found.size() && !clauses.isRefuted(); index++) {
        clauses.addUnit(found.get(index));
      }
    }
  }

  /** Replaces the contents of a stack by the other literal of each of a literal's clauses. */
  public void collect(int literal, IntStack result) {
    result.clear();
    BinaryTable common = table;
    if (common != null) {
      int row = row(literal);
      for (int position = common.start(row); position < common.start(row + 1); position++) {
        int other = literals[common.partners()[position]];
        if (other != NONE) {
          result.push(other);
        }
      }
    }
  }

  private int row(int literal) {
    return positive(numbers[variable(literal)]) | sign(literal);
  }

  private void bind(int number, int variable) {
    literals[positive(number)] = positive(variable);
    literals[negative(number)] = negative(variable);
  }

  private void unlist(int variable) {
    literals[positive(numbers[variable])] = NONE;
    literals[negative(numbers[variable])] = NONE;
    numbers[variable] = 0;
  }

  @Override
  public void reserve(int newCapacity) {
    capacity = newCapacity;
    if (exist()) {
      numbers = Arrays.copyOf(numbers, capacity);
    }
  }

  @Override
  public void renumber(Renumbering renumbering) {
    if (!exist()) {
      return;
    }
    assert fixedVariablesAreSettled();
    for (int variable = 0; variable < variables.count(); variable++) {
      if (isListed(variable) && trail.isAssigned(variable)) {
        unlist(variable);
      } else if (isListed(variable)) {
        bind(numbers[variable], renumbering.variable(variable));
      }
    }
    renumbering.apply(numbers);
  }

  /** Returns whether no clause would be lost with the fixed variables. */
  private boolean fixedVariablesAreSettled() {
    boolean settled = true;
    for (int position = 0; position < trail.size(); position++) {
      collect(not(trail.literal(position)), found);
      for (int index = 0; index < found.size(); index++) {
        settled &= trail.isTrue(found.get(index));
      }
    }
    return settled;
  }
}
