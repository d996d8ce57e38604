package org.tutti.reasoning.simulation;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Options;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;

/**
 * Decides a circuit with few inputs by trying all their values. Multipliers, ciphers and hashes
 * teach a search next to nothing, while a processor computes 64 cases in one instruction.
 */
public final class Simulation {
  private static final int SEARCH_TICKS_PER_LITERAL = 6;

  /** After so many runs of the whole circuit it estimates the rest anew. */
  private static final int RUNS_PER_TURN = 4;

  private final WorkingFormula work;
  private final TickBudget budget;
  private final Counters counters;
  private final long searchTicks;
  private final long promptTicks;
  private @Nullable SimulationPlan unfinished;
  private @Nullable Valuation model;

  public Simulation(Options options, WorkingFormula work, TickBudget budget, Counters counters) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
    searchTicks = options.integer(REASONING.ticks);
    promptTicks = options.integer(REASONING.simulateTicks);
  }

  /** Makes a plan, and carries it out if that is quick. A refutation goes into the workpiece. */
  public void run(int variables) {
    budget.startTurn(searchTicks + (long) SEARCH_TICKS_PER_LITERAL * work.clauses().length());
    SimulationPlan plan = SimulationPlan.of(work.clauses(), work.fixed(), variables, budget);
    if (plan == null) {
      return;
    }
    counters.simulationInputs += plan.inputCount();
    Simulator simulator = new Simulator(plan, budget);
    if (runWhileQuick(simulator, (long) RUNS_PER_TURN * plan.program().instructions())) {
      refute(plan);
    } else if (simulator.model() == null) {
      unfinished = plan;
    } else {
      counters.simulationModels++;
      model = simulator.model();
    }
  }

  /** Returns a plan for the members to carry out between their conflicts, if there is one. */
  public @Nullable SimulationPlan unfinished() {
    return unfinished;
  }

  public @Nullable Valuation model() {
    return model;
  }

  /** Returns whether it has tried every position in vain. */
  private boolean runWhileQuick(Simulator simulator, long turnTicks) {
    long before = budget.spent();
    long end = simulator.positions();
    long position = 0;
    do {
      budget.startTurn(1 + Math.min(turnTicks, promptTicks));
      position = simulator.run(position, end);
    } while (position < end
        && simulator.model() == null
        && !budget.isStopped()
        && (double) (budget.spent() - before) + simulator.estimateTicks(end - position)
            <= (double) promptTicks);
    counters.simulationTicks += budget.spent() - before;
    return position == end;
  }

  private void refute(SimulationPlan plan) {
    CaseProof cases = new CaseProof(plan.inputVariables(), work.proof());
    boolean proves = work.proof().isWritten();
    if (proves && !cases.fits(work.clauses().variableLimit())) {
      counters.proofsAbandoned++;
    } else if (work.open() && (!proves || cases.write(budget))) {
      counters.simulationRefutations++;
      work.derive();
    }
  }
}
