package org.tutti.core.simplify;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.options.Options;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Propagator;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.simplify.congruence.Congruence;
import org.tutti.core.simplify.elimination.Elimination;
import org.tutti.core.simplify.elimination.Subsumption;
import org.tutti.core.simplify.factoring.Factoring;
import org.tutti.core.simplify.probing.FailedLiterals;
import org.tutti.core.simplify.probing.Substitution;
import org.tutti.core.simplify.probing.TransitiveReduction;
import org.tutti.core.simplify.sweeping.Sweeping;
import org.tutti.core.simplify.vivification.ClauseVivifier;
import org.tutti.core.simplify.vivification.Lineup;
import org.tutti.core.simplify.vivification.UsedVivification;
import org.tutti.core.simplify.vivification.Vivification;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Names;
import org.tutti.core.state.Proof;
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
  private final Journal journal;

  /** Gives each technique the parts of the state that it needs. */
  public Techniques(
      State state,
      Root root,
      Collector collector,
      Propagator propagator,
      Tiers tiers,
      ExtensionStack extension) {
    Options options = state.options();
    Counters counters = state.counters();
    journal = counters.journal;
    Clock clock = state.clock();
    Variables variables = state.variables();
    Names names = state.names();
    Trail trail = state.trail();
    ClauseArena arena = state.arena();
    LiteralLists lists = state.lists();
    Clauses clauses = state.clauses();
    LiteralMarks marks = state.marks();
    Proof proof = state.proof();
    Occurrences occurrences =
        variables.register(
            new Occurrences(options, counters, clock, trail, arena, lists, clauses, marks, root));
    congruence =
        new Congruence(
            options,
            counters,
            clock,
            variables,
            trail,
            arena,
            lists,
            clauses,
            marks,
            proof,
            root,
            occurrences);
    substitution =
        new Substitution(
            options,
            counters,
            clock,
            variables,
            names,
            trail,
            arena,
            lists,
            clauses,
            state.common(),
            marks,
            root,
            extension);
    failedLiterals =
        new FailedLiterals(options, counters, clock, variables, trail, lists, clauses, marks, root);
    ClauseVivifier vivifier =
        new ClauseVivifier(
            counters,
            clock,
            variables,
            trail,
            arena,
            clauses,
            marks,
            state.offers(),
            propagator,
            tiers);
    Lineup lineup = new Lineup(clock, variables, arena);
    vivification =
        new Vivification(
            options,
            counters,
            clock,
            trail,
            arena,
            state.peers(),
            root,
            collector,
            tiers,
            lineup,
            vivifier);
    usedVivification =
        new UsedVivification(
            options, counters, clock, variables, trail, arena, root, collector, lineup, vivifier);
    sweeping =
        new Sweeping(
            options,
            counters,
            clock,
            variables,
            trail,
            arena,
            lists,
            clauses,
            marks,
            proof,
            state.peers(),
            occurrences);
    transitiveReduction =
        new TransitiveReduction(
            options, counters, clock, variables, trail, lists, clauses, marks, root);
    factoring =
        new Factoring(options, counters, clock, variables, names, arena, lists, marks, occurrences);
    elimination = elimination(state, root, occurrences, extension);
    compactor = new Compactor(counters, variables, trail, arena, clauses, collector);
    arrangement = new Arrangement(options, counters, clock, arena);
  }

  private static Elimination elimination(
      State state, Root root, Occurrences occurrences, ExtensionStack extension) {
    Subsumption subsumption =
        new Subsumption(
            state.options(),
            state.counters(),
            state.clock(),
            state.variables(),
            state.arena(),
            state.lists(),
            state.clauses(),
            state.marks(),
            root);
    return new Elimination(
        state.options(),
        state.counters(),
        state.clock(),
        state.variables(),
        state.names(),
        state.trail(),
        state.arena(),
        state.clauses(),
        state.common(),
        state.marks(),
        state.peers(),
        root,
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
