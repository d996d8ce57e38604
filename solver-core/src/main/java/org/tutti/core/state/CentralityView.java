package org.tutti.core.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.ReduceOrder;

/** The latest centrality estimate, by a solver's own variables. All zero until one arrives. */
public final class CentralityView implements PerVariable, Task {
  private final @Nullable CentralitySource source;
  private final Variables variables;
  private final Names names;
  private final ClauseArena arena;
  private final Clock clock;
  private @Nullable Centrality latest;
  private double[] values = new double[0];
  private byte[] high = new byte[0];

  /** Makes a view that stays empty if there is no source. */
  public CentralityView(State state, @Nullable CentralitySource source) {
    this.source = source;
    variables = state.variables();
    names = state.names();
    arena = state.arena();
    clock = state.clock();
  }

  /** Returns whether any heuristic that the options switch on uses the formula's structure. */
  public static boolean isWanted(Options options) {
    return options.flag(SolverOptions.HC_LRB_BUMP)
        || options.flag(SolverOptions.HC_NO_DECAY)
        || options.flag(SolverOptions.HC_CORE)
        || options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class) == ReduceOrder.CENTRALITY;
  }

  public boolean isKnown() {
    return latest != null;
  }

  public boolean isHigh(int variable) {
    return latest != null && high[variable] != 0;
  }

  /** Returns the mean over a clause's variables. Needs {@link #isKnown}. */
  public double ofClause(int clause) {
    int[] words = arena.words();
    int end = arena.end(clause);
    double sum = 0;
    for (int position = arena.start(clause); position < end; position++) {
      sum += values[Literals.variable(words[position])];
    }
    return sum / arena.size(clause);
  }

  @Override
  public boolean isDue() {
    if (source == null) {
      return false;
    }
    Centrality estimate = source.estimate(clock.now());
    return estimate != null && !estimate.equals(latest);
  }

  @Override
  public void run() {
    Centrality estimate = source == null ? null : source.estimate(clock.now());
    if (estimate == null) {
      return;
    }
    latest = estimate;
    for (int variable = 0; variable < variables.count(); variable++) {
      int name = names.name(variable);
      if (name <= names.highestInput()) {
        values[variable] = estimate.of(name);
        high[variable] = (byte) (estimate.isHigh(name) ? 1 : 0);
      }
    }
  }

  @Override
  public void reserve(int capacity) {
    if (source != null) {
      values = Arrays.copyOf(values, capacity);
      high = Arrays.copyOf(high, capacity);
    }
  }

  @Override
  public void renumber(Renumbering renumbering) {
    if (source != null) {
      renumbering.apply(values);
      renumbering.apply(high);
    }
  }
}
