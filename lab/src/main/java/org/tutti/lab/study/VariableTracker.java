package org.tutti.lab.study;

import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Literals;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.core.state.Variables;

/** Follows the variables by their DIMACS numbers, and counts the glue clauses of each. */
abstract class VariableTracker implements Recorder {
  private final BitSet searched = new BitSet();
  private @Nullable State state;
  private int glueLbd;
  private int[] glueLevels = new int[0];
  private long glueClauses;

  /** Hears of a decision on a DIMACS variable. */
  abstract void onDecided(int name);

  @Override
  public final void onStart(State started, IntFunction<Tier> tiers) {
    state = started;
    glueLbd = started.options().integer(SolverOptions.GLUE_LBD);
  }

  @Override
  public final void onDecision(int literal) {
    if (state().counters().decisions == 1) {
      noteSearched();
    }
    onDecided(state().names().name(variable(literal)));
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    IntStack literals = lemma.literals();
    if (lbd > glueLbd || literals.size() < 2) {
      return;
    }
    glueClauses++;
    for (int index = 0; index < literals.size(); index++) {
      int name = state().names().name(variable(literals.get(index)));
      if (name >= glueLevels.length) {
        glueLevels = Arrays.copyOf(glueLevels, 2 * name);
      }
      glueLevels[name]++;
    }
  }

  /** Returns the input's variables that were neither removed nor fixed at the first decision. */
  final IntStream searched() {
    return searched.stream();
  }

  final boolean isSearched(int name) {
    return searched.get(name);
  }

  final int glueLevel(int name) {
    return name < glueLevels.length ? glueLevels[name] : 0;
  }

  final long glueClauses() {
    return glueClauses;
  }

  private void noteSearched() {
    Variables variables = state().variables();
    for (int variable = 0; variable < variables.count(); variable++) {
      int name = state().names().name(variable);
      if (name <= state().names().highestInput()
          && !variables.has(variable, Variables.REMOVED)
          && !state().trail().isFixed(Literals.positive(variable))) {
        searched.set(name);
      }
    }
  }

  private State state() {
    return Objects.requireNonNull(state);
  }
}
