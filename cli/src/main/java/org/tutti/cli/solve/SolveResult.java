package org.tutti.cli.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.portfolio.run.MemberReport;

/**
 * All that is reported at the end of a solve.
 *
 * @param formula null if the run was stopped while reading it
 * @param incremental whether the answers have been printed as they came
 * @param models how many were found
 * @param verified whether the checker has accepted a proof
 */
record SolveResult(
    Status status,
    Ending ending,
    @Nullable Formula formula,
    @Nullable Model model,
    boolean incremental,
    long models,
    @Nullable String winner,
    boolean verified,
    List<MemberReport> members,
    long parseNanoseconds,
    long nanoseconds) {}
