package org.tutti.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.tutti.core.branching.Brancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Option;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Branching;
import org.tutti.core.options.SolverOptions.Scope;
import org.tutti.core.state.Variables;

/**
 * The search modes, each with its own scores, restarts and averages. The focused mode restarts
 * often and suits unsatisfiable formulas; the stable mode stays near one assignment.
 */
public final class Modes {
  private static final int DECISION_RATE_WINDOW = 100_000;

  /** One mode's heuristics. */
  record Mode(
      boolean stable,
      Brancher brancher,
      RestartPolicy restarts,
      MovingAverage decisionsPerConflict,
      boolean usesTargets) {}

  private final List<Mode> modes = new ArrayList<>();
  private final Variables variables;
  private final SplittableRandom random;
  private final boolean shuffles;
  private final boolean startsLow;
  private Mode current;
  private int turns;

  /** Makes the configured modes, and starts in the focused one if there is one. */
  public Modes(
      Options options,
      SplittableRandom random,
      Variables variables,
      Function<Branching, Brancher> branchers) {
    this.variables = variables;
    this.random = random;
    shuffles = options.flag(SolverOptions.SHUFFLE);

    startsLow = options.flag(SolverOptions.LOWEST_FIRST);
    SolverOptions.Modes choice = options.choice(SolverOptions.MODE, SolverOptions.Modes.class);
    if (choice != SolverOptions.Modes.STABLE) {
      modes.add(create(options, false, branchers));
    }
    if (choice != SolverOptions.Modes.FOCUSED) {
      modes.add(create(options, true, branchers));
    }
    current = modes.get(0);
  }

  /** Gives every mode the first order of the variables, once they are loaded. */
  public void arrange() {
    IntStack order = new IntStack();
    for (int variable = 0; variable < variables.count(); variable++) {
      order.push(startsLow ? variables.count() - 1 - variable : variable);
      if (shuffles) {
        order.swap(variable, random.nextInt(variable + 1));
      }
    }
    // A first decision of its own makes each seed search differently, while the encoder's order
    // still guides it. Another order of the same decisions often would not.
    if (!order.isEmpty()) {
      order.swap(order.size() - 1, random.nextInt(order.size()));
    }
    for (Mode mode : modes) {
      mode.brancher().arrange(order);
    }
  }

  public Brancher brancher() {
    return current.brancher();
  }

  Mode current() {
    return current;
  }

  boolean alternate() {
    return modes.size() > 1;
  }

  /** Changes to the other mode, at level 0. */
  void turn() {
    current = modes.get(++turns % modes.size());
    current.brancher().resume();
    current.restarts().onResume();
  }

  private static Mode create(
      Options options, boolean stable, Function<Branching, Brancher> branchers) {
    Option branching = stable ? SolverOptions.STABLE_BRANCHING : SolverOptions.FOCUSED_BRANCHING;
    Option restarts = stable ? SolverOptions.STABLE_RESTARTS : SolverOptions.FOCUSED_RESTARTS;
    return new Mode(
        stable,
        branchers.apply(options.choice(branching, Branching.class)),
        RestartPolicy.of(options, restarts),
        new MovingAverage(DECISION_RATE_WINDOW),
        options.choice(SolverOptions.TARGET_PHASES, Scope.class).covers(stable));
  }
}
