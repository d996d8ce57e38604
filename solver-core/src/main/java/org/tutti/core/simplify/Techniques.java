package org.tutti.core.simplify;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.options.Options;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Propagator;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.simplify.congruence.Congruence;
import org.tutti.core.simplify.elimination.Elimination;
import org.tutti.core.simplify.elimination.Subsumption;
import org.tutti.core.simplify.factoring.Factoring;
import org.tutti.core.simplify.probing.FailedLiterals;
import org.tutti.core.simplify.probing.Substitution;
import org.tutti.core.simplify.probing.TransitiveReduction;
import org.tutti.core.simplify.sweeping.Sweeping;
import org.tutti.core.simplify.vivification.ClauseVivifier;
import org.tutti.core.simplify.vivification.UsedVivification;
import org.tutti.core.simplify.vivification.Vivification;
import org.tutti.core.simplify.vivification.VivifySchedule;
import org.tutti.core.snapshot.Publisher;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Peers;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * Wires the simplifiers of one solver, and journals their turns. {@link Simplifier} says which runs
 * when.
 */
public final class Techniques {
  final Congruence congruence;
  final Substitution substitution;
  final FailedLiterals failedLiterals;
  final Vivification vivification;
  final UsedVivification usedVivification;
  final Sweeping sweeping;
  final TransitiveReduction transitiveReduction;
  final Factoring factoring;
  final Elimination elimination;
  final Compactor compactor;
  final Arrangement arrangement;
  final Peers peers;
  final Publisher publisher;
  private final Journal journal;

  /** Gives each technique the parts of the state that it needs. */
  public Techniques(
      State state,
      WatchMode watchMode,
      Collector collector,
      Propagator propagator,
      Tiers tiers,
      ExtensionStack extension,
      Publisher publisher) {
    this.publisher = publisher;
    peers = state.peers();
    Options options = state.options();
    Counters counters = state.counters();
    journal = counters.journal;
    Clock clock = state.clock();
    Variables variables = state.variables();

    Trail trail = state.trail();
    ClauseArena arena = state.arena();

    Clauses clauses = state.clauses();

    Occurrences occurrences =
        variables.register(new Occurrences(state.context(), state.database(), trail, watchMode));
    congruence =
        new Congruence(
            state.context(), state.assignment(), state.database(), watchMode, occurrences);
    substitution =
        new Substitution(
            state.context(), state.assignment(), state.database(), watchMode, extension);
    failedLiterals =
        new FailedLiterals(state.context(), state.assignment(), state.database(), watchMode);
    ClauseVivifier vivifier =
        new ClauseVivifier(
            state.context(),
            state.assignment(),
            state.database(),
            state.exporter(),
            propagator,
            tiers);
    VivifySchedule schedule = new VivifySchedule(clock, variables, arena);
    vivification =
        new Vivification(
            state.context(),
            trail,
            arena,
            state.peers(),
            watchMode,
            collector,
            tiers,
            schedule,
            vivifier);
    usedVivification =
        new UsedVivification(
            state.context(), state.assignment(), arena, watchMode, collector, schedule, vivifier);
    sweeping =
        new Sweeping(
            state.context(), state.assignment(), state.database(), state.peers(), occurrences);
    transitiveReduction =
        new TransitiveReduction(state.context(), state.assignment(), state.database(), watchMode);
    factoring = new Factoring(state.context(), state.assignment(), state.database(), occurrences);
    elimination = elimination(state, watchMode, occurrences, extension);
    compactor = new Compactor(counters, variables, trail, arena, clauses, collector);
    arrangement = new Arrangement(options, counters, clock, arena);
  }

  private static Elimination elimination(
      State state, WatchMode watchMode, Occurrences occurrences, ExtensionStack extension) {
    Subsumption subsumption =
        new Subsumption(state.context(), state.database(), state.variables(), watchMode);
    return new Elimination(
        state.context(),
        state.assignment(),
        state.database(),
        watchMode,
        occurrences,
        extension,
        subsumption);
  }

  void substitute() {
    substitution.run();
    journal.endTurn("substitution");
  }

  void mergeGates() {
    congruence.run();
    journal.endTurn("congruence");
  }

  void findFailedLiterals() {
    failedLiterals.run();
    journal.endTurn("failed literals");
  }

  void vivify() {
    vivification.run();
    journal.endTurn("vivification");
  }

  void vivifyUsed() {
    usedVivification.run();
    journal.endTurn("vivification");
  }

  void sweep() {
    sweeping.run();
    journal.endTurn("sweeping");
  }

  void reduceTransitively() {
    transitiveReduction.run();
    journal.endTurn("transitive reduction");
  }

  void eliminate(Elimination.Occasion occasion) {
    elimination.run(occasion);
    journal.endTurn("elimination");
  }

  void factor(int bound) {
    factoring.run(bound);
    journal.endTurn("factoring");
  }
}
