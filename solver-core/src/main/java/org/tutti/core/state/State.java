package org.tutti.core.state;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * The named parts of one solver's state. Only the classes that wire a solver take it whole.
 *
 * @param options what the solver was configured with
 * @param random the solver's only source of chance
 * @param counters its counters
 * @param clock its ticks, and whether to stop
 * @param variables their number and flags
 * @param names their DIMACS numbers
 * @param trail the assignment
 * @param arena the clauses' storage
 * @param lists the watches' storage
 * @param watches the operations on them
 * @param clauses the operations on clauses
 * @param common the binary clauses of which it has no copy
 * @param marks a scratch set of literals
 * @param proof where derived clauses are logged
 * @param exporter where they are shared
 * @param peers the solvers that they are shared with
 * @param observer hears what the search does, in a study
 */
public record State(
    Options options,
    SplittableRandom random,
    Counters counters,
    Clock clock,
    Variables variables,
    VariableMap names,
    Trail trail,
    ClauseArena arena,
    LiteralLists lists,
    Watches watches,
    Clauses clauses,
    CommonBinaries common,
    LiteralMarks marks,
    Proof proof,
    Exporter exporter,
    Peers peers,
    @Nullable Observer observer) {

  public Context context() {
    return new Context(options, random, counters, clock);
  }

  public Assignment assignment() {
    return new Assignment(variables, names, trail);
  }

  public ClauseDatabase database() {
    return new ClauseDatabase(arena, lists, watches, clauses, common, marks, proof);
  }

  /** Makes a state without variables, whose clauses have the given number of extra words. */
  public static State create(Options options, long seed, Links links, int extraWords) {
    return create(options, seed, links, extraWords, null);
  }

  /** Makes such a state for a search that may be observed. */
  public static State create(
      Options options, long seed, Links links, int extraWords, @Nullable Observer observer) {
    Counters counters = new Counters();
    counters.journal.setProfiled(options.flag(SolverOptions.PROFILE));
    Variables variables = new Variables();
    Trail trail = variables.register(new Trail());
    VariableMap names = variables.register(new VariableMap(variables, trail, links.board()));
    ClauseArena arena = new ClauseArena(extraWords);
    LiteralLists lists = variables.register(new LiteralLists());
    Watches watches = new Watches(lists, arena);
    Proof proof = new Proof(links.proof(), names);
    Peers peers = new Peers(links, names);
    Exporter exporter = new Exporter(links.exchange(), names, arena, peers, counters);
    Clauses clauses = new Clauses(variables, trail, arena, watches, proof, exporter, counters);
    LiteralMarks marks = variables.register(new LiteralMarks());
    return new State(
        options,
        new SplittableRandom(seed),
        counters,
        new Clock(counters, links, options),
        variables,
        names,
        trail,
        arena,
        lists,
        watches,
        clauses,
        variables.register(new CommonBinaries(counters, variables, trail, arena, clauses)),
        marks,
        proof,
        exporter,
        peers,
        observer);
  }
}
