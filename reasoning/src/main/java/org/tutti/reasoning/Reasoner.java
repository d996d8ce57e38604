package org.tutti.reasoning;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.base.GateSample;
import org.tutti.reasoning.base.TickBudget;
import org.tutti.reasoning.base.WorkingFormula;
import org.tutti.reasoning.counting.Counting;
import org.tutti.reasoning.parity.Parity;
import org.tutti.reasoning.simulation.Simulation;
import org.tutti.reasoning.simulation.SimulationPlan;
import org.tutti.reasoning.symmetry.Symmetry;
import org.tutti.reasoning.symmetry.Twins;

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

  /** Counts into the given counters, its ticks included. */
  public Reasoner(Options options, StopSignal stop, Counters counters) {
    this.options = options;
    this.counters = counters;
    counters.journal.setProfiled(options.flag(SolverOptions.PROFILE));
    budget = new TickBudget(stop);
    ticks = options.integer(REASONING.ticks);
  }

  /** Leaves the clauses of its result in the proof, and every fresh variable free again. */
  public Findings run(Formula input, @Nullable ProofLog proof) {
    if (!isWanted(options, input)) {
      return Findings.of(input);
    }
    counters.journal.begin();
    long mostLines = options.integer(REASONING.proofLines);
    WorkingFormula work = new WorkingFormula(input, proof, mostLines, budget);
    findTwins(work);
    runGauss(work);
    boolean circuit = work.isOpen() && GateSample.isCircuit(work.clauses(), budget);
    long allowance = circuit ? ticks / CIRCUIT_DIVISOR : ticks;
    refuteByCardinality(work, allowance);
    int changes = work.changes();
    fixSymmetries(work, allowance);
    if (work.changes() > changes) {
      runGauss(work);
      refuteByCardinality(work, allowance);
    }
    Findings result = simulate(work, input.variables());
    counters.ticks += budget.spent();
    counters.reasoningTicks += budget.spent();
    counters.reasoningProofLines += work.proof().isWritten() ? work.proof().added() : 0;
    return result;
  }

  /** Returns whether any technique would look at a formula. */
  public static boolean isWanted(Options options, Formula input) {
    boolean breaks = options.flag(REASONING.symmetry) || options.flag(REASONING.twins);
    long size = (long) input.length() + input.highestUsedVariable();
    return options.flag(SolverOptions.SIMPLIFY.preprocess)
        && size <= options.integer(REASONING.size)
        && (options.flag(REASONING.parity)
            || options.flag(REASONING.simulate)
            || counts(options)
            || breaks);
  }

  private static boolean counts(Options options) {
    return options.flag(REASONING.matching) || options.flag(REASONING.fourierMotzkin);
  }

  private Findings simulate(WorkingFormula work, int variables) {
    if (!work.isOpen() || !options.flag(REASONING.simulate)) {
      return conclude(work, null, null);
    }
    Simulation simulation = new Simulation(options, work, budget, counters);
    simulation.run(variables);
    counters.journal.endTurn("simulation");
    return conclude(work, simulation.model(), simulation.unfinished());
  }

  private static Findings conclude(
      WorkingFormula work, @Nullable Valuation model, @Nullable SimulationPlan plan) {
    // Propagation alone may have refuted the input, which the proof has yet to say.
    boolean refuted = work.isRefuted() && work.open();
    return new Findings(work.result(), refuted, model == null ? work.modelOfUnits() : model, plan);
  }

  private void findTwins(WorkingFormula work) {
    if (work.isOpen() && options.flag(REASONING.twins)) {
      budget.startTurn(ticks);
      new Twins(work, budget, counters).run();
      counters.journal.endTurn("twins");
    }
  }

  /** New units shorten clauses, which may uncover further equations. */
  private void runGauss(WorkingFormula work) {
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

  private void refuteByCardinality(WorkingFormula work, long allowance) {
    if (work.isOpen() && counts(options) && allowance >= work.clauses().count() / 2) {
      new Counting(work, budget, counters, allowance)
          .run(options.flag(REASONING.matching), options.flag(REASONING.fourierMotzkin));
      counters.journal.endTurn("counting");
    }
  }

  private void fixSymmetries(WorkingFormula work, long allowance) {
    // With fewer ticks it would not get as far as its first symmetry.
    boolean affordable = allowance >= (long) TICKS_PER_LITERAL * work.clauses().length();
    if (work.isOpen() && options.flag(REASONING.symmetry) && affordable) {
      budget.startTurn(allowance);
      new Symmetry(work, budget, counters).run();
      counters.journal.endTurn("symmetry");
    }
  }
}
