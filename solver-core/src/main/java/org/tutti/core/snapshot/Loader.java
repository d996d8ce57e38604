package org.tutti.core.snapshot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Snapshot;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.state.Context;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.BinaryTable;
import org.tutti.formats.formula.Formula;

/** Copies clauses into a solver at level 0: a snapshot, or the input at once or as it grows. */
public final class Loader {
  /** Two literals and the closing zero. */
  private static final int BINARY_LENGTH = 3;

  private final VariableMap names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final CommonBinaries common;
  private final Clock clock;
  private final Counters counters;
  private final ExtensionStack extension;
  private final ClauseBuilder builder;
  private final boolean borrows;
  private final IntStack absent = new IntStack();

  /** By name: whether it is among the absent ones. */
  private boolean[] noted = new boolean[0];

  private long loads;
  private boolean begun;

  private int loadedLength;
  private int loadedClauses;

  public Loader(
      Context context, Assignment assignment, ClauseDatabase database, ExtensionStack extension) {

    counters = context.counters();
    clock = context.clock();
    names = assignment.names();
    arena = database.arena();
    clauses = database.clauses();
    common = database.common();

    this.extension = extension;
    builder = new ClauseBuilder(assignment.trail(), database.marks());
    borrows = database.proof().isShared();
  }

  /** Fills a solver with an input that will not grow. After a stop the next call goes on. */
  public void load(Formula input) {
    if (!begun) {
      names.adopt(input);
      begun = true;
    }
    loadRest(input, 0);
  }

  /** Adds the clauses of a snapshot whose variables are there, but for those of a table. */
  void load(Snapshot snapshot, @Nullable BinaryTable table) {
    loadedLength = 0;
    loadedClauses = 0;
    if (table != null) {
      common.read(table, names);
    }
    loadRest(snapshot.clauses(), table == null ? 0 : table.clauses());
  }

  /** Returns a number that rises whenever the input has brought a clause or a variable. */
  public long loads() {
    return loads + loadedLength;
  }

  /**
   * Adds the clauses that are new since the last call, and gives each name in them and in the
   * assumptions a variable. After a stop the next call goes on where this one ended.
   */
  public void catchUp(Formula formula, int[] assumptions) {
    int highest = names.highestInput();
    if (formula.variables() > highest) {
      extension.shiftNamesAbove(
          highest, names.raiseHighestInput(names.roomFor(formula.variables())));
      loads++;
    }
    for (int position = loadedLength; position < formula.length(); position++) {
      noteIfAbsent(formula.at(position));
    }
    for (int assumption : assumptions) {
      noteIfAbsent(assumption);
    }
    if (!absent.isEmpty()) {
      loads++;
      Arrays.sort(absent.items(), 0, absent.size());
      if (names.admit(absent)) {
        counters.restoredClauses += extension.restore();
      }
      while (!absent.isEmpty()) {
        noted[absent.pop()] = false;
      }
    }
    loadRest(formula, 0);
  }

  /** Returns whether {@link #catchUp} would have nothing to do. */
  public boolean has(Formula formula, int[] assumptions) {
    if (loadedLength < formula.length() || formula.variables() > names.highestInput()) {
      return false;
    }
    for (int assumption : assumptions) {
      if (names.internal(assumption) == VariableMap.ABSENT) {
        return false;
      }
    }
    return true;
  }

  private void noteIfAbsent(int literal) {
    if (literal != 0 && names.internal(literal) == VariableMap.ABSENT) {
      int name = names.representative(literal);
      if (name >= noted.length) {
        noted = Arrays.copyOf(noted, IntStack.capacityFor(name + 1L));
      }
      if (!noted[name]) {
        noted[name] = true;
        absent.push(name);
      }
    }
  }

  /** Takes the number of binary clauses that stay in the table. */
  private void loadRest(Formula formula, int spared) {
    int count = formula.clauses() - loadedClauses;

    // Exact room for each small piece would copy the arena again and again.
    if (count > loadedClauses) {
      arena.reserve(count - spared, formula.length() - loadedLength - count - 2L * spared);
    }
    while (loadedLength < formula.length() && !clauses.isRefuted() && clock.step()) {
      loadedLength = loadClause(formula, loadedLength);
      loadedClauses++;
    }
  }

  private int loadClause(Formula formula, int start) {
    if (common.holds(start)) {
      return start + BINARY_LENGTH;
    }
    builder.start();
    boolean satisfied = false;
    boolean substituted = false;
    int end = start;
    for (; formula.at(end) != 0; end++) {
      int literal = names.internal(formula.at(end));
      satisfied |= literal == VariableMap.TRUE;
      if (literal >= 0) {
        builder.add(literal);
        substituted |= borrows && !names.isActive(Math.abs(formula.at(end)));
      }
    }
    if (satisfied || builder.isSatisfied()) {
      return end + 1;
    }
    if (substituted || builder.literals().size() < end - start) {
      clauses.add(builder.literals());
    } else {
      int clause = clauses.store(builder.literals());
      if (borrows && clause != ClauseArena.NONE) {
        arena.set(clause, ClauseArena.BORROWED);
      }
    }
    return end + 1;
  }
}
