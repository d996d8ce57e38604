package org.tutti.core.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.Families;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Family;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Task;

/** The latest centrality estimate, by a solver's own variables. All zero until one arrives. */
public final class CentralityView implements PerVariable, Task {
  private static final int HIGH = 1;
  private static final int PREFERRED = 1 << 1;
  private static final long MILLION = 1_000_000;

  private final @Nullable CentralitySource source;
  private final Variables variables;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Clock clock;
  private final Family preferred;
  private final long headStart;
  private @Nullable Centrality latest;
  private double[] values = new double[0];
  private byte[] marks = new byte[0];

  /** Makes a view that stays empty if there is no source. */
  public CentralityView(
      Options options,
      Clock clock,
      Variables variables,
      VariableMap names,
      ClauseArena arena,
      @Nullable CentralitySource source) {
    this.source = source;
    this.variables = variables;
    this.names = names;
    this.arena = arena;
    this.clock = clock;
    preferred = options.choice(SolverOptions.PREFER, Family.class);
    headStart = MILLION * options.integer(SolverOptions.CENTRALITY_HEAD_START);
  }

  /** Returns whether any heuristic that the options switch on uses the formula's structure. */
  public static boolean isWanted(Options options) {
    return options.flag(SolverOptions.HC_LRB_BUMP)
        || options.flag(SolverOptions.HC_NO_DECAY)
        || options.flag(SolverOptions.HC_CORE)
        || options.choice(SolverOptions.PREFER, Family.class) != Family.NONE
        || options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class) == ReduceOrder.CENTRALITY
        || (SolverOptions.usesModel(options) && readsCentrality(options.model()));
  }

  private static boolean readsCentrality(Forest model) {
    return model.readsEitherForm(Features.CENTRALITY, Features.CENTRALITY + 1);
  }

  public boolean isKnown() {
    return latest != null;
  }

  public boolean isHigh(int variable) {
    return latest != null && (marks[variable] & HIGH) != 0;
  }

  /** Returns whether a variable is in the family that the options prefer. */
  public boolean isPreferred(int variable) {
    return latest != null && (marks[variable] & PREFERRED) != 0;
  }

  /** Returns the mean over a clause's variables. Needs {@link #isKnown}. */
  public double ofClause(int clause) {
    return of(arena.words(), arena.start(clause), arena.size(clause));
  }

  /** Does the same for literals in an array. */
  public double of(int[] literals, int from, int size) {
    double sum = 0;
    for (int position = from; position < from + size; position++) {
      sum += values[Literals.variable(literals[position])];
    }
    return sum / size;
  }

  @Override
  public String activity() {
    return "centrality";
  }

  @Override
  public boolean isDue() {
    if (source == null) {
      return false;
    }
    Centrality estimate = source.estimate(clock.now() + headStart);
    return estimate != null && !estimate.equals(latest);
  }

  @Override
  public void run() {
    Centrality estimate = source == null ? null : source.estimate(clock.now() + headStart);
    if (source == null || estimate == null) {
      return;
    }
    boolean needsFamilies = preferred != Family.NONE && preferred != Family.CENTRAL;
    Families families = needsFamilies ? source.families() : null;
    if (needsFamilies && families == null) {
      clock.report();
      if (clock.hasStopped()) {
        // A later call asks again.
        return;
      }
    }
    latest = estimate;
    for (int variable = 0; variable < variables.count(); variable++) {
      int name = names.name(variable);
      values[variable] = estimate.of(name);
      int high = estimate.isHigh(name) ? HIGH : 0;
      boolean isPreferred = name <= names.highestInput() && isPreferred(name, estimate, families);
      marks[variable] = (byte) (high | (isPreferred ? PREFERRED : 0));
    }
  }

  private boolean isPreferred(int name, Centrality estimate, @Nullable Families families) {
    return switch (preferred) {
      case NONE -> false;
      case CENTRAL -> estimate.isHigh(name);
      case BRIDGES -> families != null && families.isBridge(name);
      case HIGH_DEGREE -> families != null && families.hasHighDegree(name);
      case CENTRAL_COMMUNITIES -> families != null && families.isInCentralCommunity(name);
    };
  }

  @Override
  public void reserve(int capacity) {
    if (source != null) {
      values = Arrays.copyOf(values, capacity);
      marks = Arrays.copyOf(marks, capacity);
    }
  }

  @Override
  public void renumber(Renumbering renumbering) {
    if (source != null) {
      renumbering.apply(values);
      renumbering.apply(marks);
    }
  }
}
