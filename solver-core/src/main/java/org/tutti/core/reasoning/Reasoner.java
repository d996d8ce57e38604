package org.tutti.core.reasoning;

import static org.tutti.core.options.SolverOptions.REASONING;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.reasoning.base.GateSample;
import org.tutti.core.reasoning.base.TickBudget;
import org.tutti.core.reasoning.base.Workpiece;
import org.tutti.core.reasoning.counting.Counting;
import org.tutti.core.reasoning.parity.Parity;
import org.tutti.core.reasoning.symmetry.Symmetry;
import org.tutti.core.reasoning.symmetry.Twins;
import org.tutti.core.simulation.Plan;
import org.tutti.core.simulation.Simulation;
import org.tutti.core.work.Counters;

/**
 * Reasons about parity, counting, symmetry and circuits before the search, while the input's
 * structure can still be seen. It removes models, so a search may go on from its result only for a
 * last query. It must be the first and only writer of the proof while it runs.
 */
public final class Reasoner {
  /** Counting and symmetry get only this part of their ticks in a circuit. */
  private static final int CIRCUIT_DIVISOR = 8;

  private static final int TICKS_PER_LITERAL = 5;

  private final Options options;
  private final Counters counters;
  private final TickBudget budget;
  private final long ticks;
  private @Nullable Plan plan;

  /** Counts into the given counters, its ticks included. */
  public Reasoner(Options options, StopSignal stop, Counters counters) {
    this.options = options;
    this.counters = counters;
    counters.journal.setProfiled(options.flag(SolverOptions.PROFILE));
    budget = new TickBudget(stop);
    ticks = options.integer(REASONING.ticks);
  }

  /**
   * Returns a formula over the same variables that is satisfiable if the input is, and whose models
   * are models of the input. It is the input itself if nothing was found, one empty clause after a
   * refutation, and only units if a model was found. Its clauses are in the proof, and every fresh
   * variable is free again.
   */
  public Formula run(Formula input, @Nullable ProofLog proof) {
    if (!isWanted(input)) {
      return input;
    }
    counters.journal.begin();
    long mostLines = options.integer(REASONING.proofLines);
    Workpiece work = new Workpiece(input, proof, mostLines, budget);
    findTwins(work);
    eliminate(work);
    boolean circuit = work.isOpen() && GateSample.isCircuit(work.clauses(), budget);
    long allowance = circuit ? ticks / CIRCUIT_DIVISOR : ticks;
    count(work, allowance);
    int changes = work.changes();
    fixSymmetries(work, allowance);
    if (work.changes() > changes) {
      eliminate(work);
      count(work, allowance);
    }
    Valuation model = simulate(work, input.variables());
    Formula result = model == null ? work.result() : unitsOf(model, input);
    counters.ticks += budget.spent();
    counters.reasoningTicks += budget.spent();
    counters.reasoningProofLines += work.proof().isWritten() ? work.proof().added() : 0;
    return result;
  }

  /** Returns a simulation that would decide the input, but takes too long to run first. */
  public @Nullable Plan plan() {
    return plan;
  }

  /** Returns the model that a result spells out, or null if it has more than units. */
  public static @Nullable Valuation modelOf(Formula result) {
    if (result.length() != 2 * result.clauses() || result.hasEmptyClause()) {
      return null;
    }
    BitSet values = new BitSet();
    for (int position = 0; position < result.length(); position += 2) {
      values.set(Math.abs(result.at(position)), result.at(position) > 0);
    }
    return new Valuation(result.variables(), values);
  }

  private static Formula unitsOf(Valuation model, Formula input) {
    Formula.Builder units = new Formula.Builder();
    units.declareVariables(input.variables());
    for (int variable = 1; variable <= input.highestUsedVariable(); variable++) {
      units.addClause(model.literal(variable));
    }
    return units.build();
  }

  private boolean isWanted(Formula input) {
    boolean breaks = options.flag(REASONING.symmetry) || options.flag(REASONING.twins);
    long size = (long) input.length() + input.highestUsedVariable();
    return size <= options.integer(REASONING.size)
        && (options.flag(REASONING.parity)
            || options.flag(REASONING.simulate)
            || counts()
            || breaks);
  }

  private boolean counts() {
    return options.flag(REASONING.matching) || options.flag(REASONING.fourierMotzkin);
  }

  private @Nullable Valuation simulate(Workpiece work, int variables) {
    if (!work.isOpen() || !options.flag(REASONING.simulate)) {
      return null;
    }
    Simulation simulation = new Simulation(options, work, budget, counters);
    simulation.run(variables);
    counters.journal.endTurn("simulation");
    plan = simulation.unfinished();
    return simulation.model();
  }

  private void findTwins(Workpiece work) {
    if (work.isOpen() && options.flag(REASONING.twins)) {
      budget.startTurn(ticks);
      new Twins(work, budget, counters).run();
      counters.journal.endTurn("twins");
    }
  }

  /** New units shorten clauses, which may uncover further equations. */
  private void eliminate(Workpiece work) {
    budget.startTurn(ticks);
    int units = -1;
    while (work.isOpen()
        && options.flag(REASONING.parity)
        && work.fixed().size() > units
        && !budget.isSpent()) {
      units = work.fixed().size();
      new Parity(work, budget, counters).run();
      counters.journal.endTurn("parity");
    }
  }

  private void count(Workpiece work, long allowance) {
    if (work.isOpen() && counts() && allowance >= work.clauses().count() / 2) {
      new Counting(work, budget, counters, allowance)
          .run(options.flag(REASONING.matching), options.flag(REASONING.fourierMotzkin));
      counters.journal.endTurn("counting");
    }
  }

  private void fixSymmetries(Workpiece work, long allowance) {
    // With fewer ticks it would not get as far as its first symmetry.
    boolean affordable = allowance >= (long) TICKS_PER_LITERAL * work.clauses().length();
    if (work.isOpen() && options.flag(REASONING.symmetry) && affordable) {
      budget.startTurn(allowance);
      new Symmetry(work, budget, counters).run();
      counters.journal.endTurn("symmetry");
    }
  }
}
