package org.tutti.core.simulation;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Valuation;
import org.tutti.core.options.Options;
import org.tutti.core.reasoning.base.TickBudget;
import org.tutti.core.reasoning.base.Workpiece;
import org.tutti.core.work.Counters;

/**
 * Decides a circuit with few inputs by trying all their values. Multipliers, ciphers and hashes
 * teach a search next to nothing, while a processor computes 64 cases in one instruction.
 */
public final class Simulation {
  private static final int SEARCH_TICKS_PER_LITERAL = 10;

  private final Workpiece work;
  private final TickBudget budget;
  private final Counters counters;
  private final long searchTicks;
  private final long promptTicks;
  private @Nullable Plan unfinished;
  private @Nullable Valuation model;

  public Simulation(Options options, Workpiece work, TickBudget budget, Counters counters) {
    this.work = work;
    this.budget = budget;
    this.counters = counters;
    searchTicks = options.integer(REASONING.ticks);
    promptTicks = options.integer(REASONING.simulateTicks);
  }

  /** Makes a plan, and carries it out if that is quick. A refutation goes into the workpiece. */
  public void run(int variables) {
    budget.startTurn(searchTicks + (long) SEARCH_TICKS_PER_LITERAL * work.clauses().length());
    Plan plan = Plan.of(work.clauses(), work.fixed(), variables, budget);
    if (plan == null) {
      return;
    }
    counters.simulationInputs += plan.inputCount();
    if (plan.ticks() > promptTicks) {
      unfinished = plan;
      return;
    }
    long before = budget.spent();
    budget.startTurn(Integer.MAX_VALUE);
    Simulator simulator = new Simulator(plan, budget);
    long reached = simulator.run(0, simulator.positions());
    counters.simulationTicks += budget.spent() - before;
    if (reached >= simulator.positions()) {
      refute(plan);
    } else if (work.proof().isWritten()) {
      // A search that went on from the model's units would put them into the proof.
      unfinished = plan;
    } else if (simulator.model() != null) {
      counters.simulationModels++;
      model = simulator.model();
    }
  }

  /** Returns a plan for the members to carry out between their conflicts, if there is one. */
  public @Nullable Plan unfinished() {
    return unfinished;
  }

  public @Nullable Valuation model() {
    return model;
  }

  private void refute(Plan plan) {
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
