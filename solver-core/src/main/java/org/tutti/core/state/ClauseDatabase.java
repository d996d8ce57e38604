package org.tutti.core.state;

/**
 * A solver's clauses.
 *
 * @param arena the clauses' storage
 * @param lists the storage of watches and occurrences
 * @param watches the operations on watches
 * @param clauses the operations on clauses, which keep the proof in step
 * @param common the binary clauses of which the solver has no copy
 * @param marks a scratch set of literals, for comparing clauses
 * @param proof where derived clauses are logged
 */
public record ClauseDatabase(
    ClauseArena arena,
    LiteralLists lists,
    Watches watches,
    Clauses clauses,
    CommonBinaries common,
    LiteralMarks marks,
    Proof proof) {}
