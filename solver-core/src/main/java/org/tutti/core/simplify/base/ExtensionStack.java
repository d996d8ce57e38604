package org.tutti.core.simplify.base;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Snapshot;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Reconstruction;

/**
 * The clauses that left with an eliminated or substituted variable, each with that variable's
 * literal first, in DIMACS literals. A model needs only those of one sign, but both are kept: then
 * the clauses can be restored if the variable is named again (Fazekas, Biere, Scholl 2019).
 */
public final class ExtensionStack {
  private final Trail trail;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final ClauseBuilder builder;
  private final boolean restorable;
  private final IntStack steps = new IntStack();

  /**
   * Makes the one extension stack of a state.
   *
   * @param restorable whether its clauses stay in the proof, which could not derive them again
   */
  public ExtensionStack(
      VariableMap names,
      Trail trail,
      ClauseArena arena,
      Clauses clauses,
      LiteralMarks marks,
      boolean restorable) {
    this.restorable = restorable;
    this.clauses = clauses;
    builder = new ClauseBuilder(trail, marks);
    this.trail = trail;
    this.names = names;
    this.arena = arena;
  }

  /**
   * Returns the steps of a reconstruction. The values of all assigned variables come last, and so
   * are set first. With a model on the trail, the steps alone therefore give one of the input.
   */
  public Formula steps() {
    Formula.Builder all = removedClauses();
    for (int name = 1; name <= names.highest(); name++) {
      // Variables start false, so the true ones suffice.
      if (isTrue(name)) {
        all.add(name);
        all.add(0);
      }
    }
    return all.build();
  }

  /** Returns the steps without the values. */
  private Formula.Builder removedClauses() {
    Formula.Builder all = new Formula.Builder();
    for (int position = 0; position < steps.size(); position++) {
      all.add(steps.get(position));
    }
    return all;
  }

  /** Lends out the steps for a snapshot. Until the next query they only grow. */
  public IntStack lend() {
    return steps;
  }

  /** Goes on from the steps of a snapshot, without a copy. */
  public void adopt(Snapshot snapshot) {
    steps.adopt(snapshot.steps(), snapshot.stepsLength());
  }

  /**
   * * Returns the true names of the model on the trail.
   *
   * @param hints the values of absent variables, where the clauses leave a choice
   */
  public BitSet trueNames(int[] hints) {
    BitSet values = names.trueOnes();
    for (int hint : hints) {
      if (names.internal(hint) == VariableMap.ABSENT) {
        values.set(Math.abs(hint), hint > 0);
      }
    }
    Reconstruction.satisfy(steps.items(), steps.size(), values);
    return values;
  }

  /** Follows {@link VariableMap#raiseHighestInput}. */
  public void shiftNamesAbove(int name, int shift) {
    for (int position = 0; shift > 0 && position < steps.size(); position++) {
      int literal = steps.get(position);
      if (Math.abs(literal) > name) {
        steps.set(position, literal + Integer.signum(literal) * shift);
      }
    }
  }

  /**
   * Brings back the clauses of the eliminated names that have a variable again, at level 0. Other
   * variables in them were eliminated later, if at all, so one pass meets their clauses too. A
   * substituted variable never has to come back: its representative stands in for it.
   *
   * @return the number of those clauses
   */
  public int restore() {
    assert restorable && trail.level() == 0;
    int[] words = steps.items();
    int restored = 0;
    int kept = 0;
    int start = 0;
    for (int end = 0; end < steps.size(); end++) {
      if (words[end] == 0) {
        if (names.isActive(Math.abs(words[start]))) {
          restore(start, end);
          restored++;
        } else {
          System.arraycopy(words, start, words, kept, end + 1 - start);
          kept += end + 1 - start;
        }
        start = end + 1;
      }
    }
    steps.truncate(kept);
    return restored;
  }

  private void restore(int start, int end) {
    builder.start();
    boolean satisfied = false;
    for (int position = start; position < end; position++) {
      int external = steps.get(position);
      if (names.internal(external) == VariableMap.ABSENT) {
        names.revive(names.representative(external));
      }
      int literal = names.internal(external);
      satisfied |= literal == VariableMap.TRUE;
      if (literal >= 0) {
        builder.add(literal);
      }
    }
    if (!satisfied && !builder.isSatisfied() && !clauses.isRefuted()) {
      clauses.add(builder.literals());
    }
  }

  private boolean isTrue(int name) {
    int literal = names.internal(name);
    return literal == VariableMap.TRUE || (literal >= 0 && trail.isTrue(literal));
  }

  public void pushClause(int witness, int clause) {
    assert arena.isIrredundant(clause) && arena.contains(clause, witness);
    if (restorable) {
      arena.set(clause, ClauseArena.BORROWED);
    }
    steps.push(names.external(witness));
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != witness) {
        steps.push(names.external(arena.literal(clause, index)));
      }
    }
    steps.push(0);
  }

  public void pushEquivalence(int witness, int representative) {
    pushBinary(witness, Literals.not(representative));
    pushBinary(Literals.not(witness), representative);
  }

  private void pushBinary(int witness, int other) {
    steps.push(names.external(witness));
    steps.push(names.external(other));
    steps.push(0);
  }
}
