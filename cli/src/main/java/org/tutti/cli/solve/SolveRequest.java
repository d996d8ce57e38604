package org.tutti.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.RunSettings;

/**
 * What {@code tutti solve} is asked to do, with every value checked.
 *
 * @param arguments for the flags that take no value
 * @param timeout in nanoseconds, or {@link #NO_TIMEOUT}
 */
public record SolveRequest(
    Arguments arguments,
    Source input,
    SolveGoal goal,
    Configuration configuration,
    RunSettings settings,
    long timeout,
    @Nullable Path proof,
    ProofFormat proofFormat,
    @Nullable Path statistics) {
  public static final long NO_TIMEOUT = Long.MAX_VALUE;

  private static final List<Flag> LOCAL_FLAGS =
      List.of(Flag.PROOF, Flag.VERIFY, Flag.DETERMINISTIC, Flag.ASSUME, Flag.MODELS);

  public static SolveRequest of(Arguments arguments) throws IOException {
    Source input = Source.of(arguments.operand(0));
    for (Flag flag : LOCAL_FLAGS) {
      boolean given = arguments.has(flag) || (flag == Flag.PROOF && arguments.operand(1) != null);
      if (given && arguments.has(Flag.CLUSTER)) {
        throw new UserError(flag.longName() + " works on one machine only, so not with --cluster");
      }
    }
    SolveGoal goal = new SolveGoal(arguments);
    OutputGuard guard = new OutputGuard(input, arguments);
    Path proof = guard.claim("proof", proofName(arguments));
    boolean unreadable = proof != null && Files.exists(proof) && !Files.isRegularFile(proof);
    if (unreadable && arguments.has(Flag.VERIFY)) {
      throw new UserError("--verify reads the proof again, so " + proof + " must be a plain file");
    }
    if (goal.enumerates() && (proof != null || arguments.has(Flag.VERIFY))) {
      throw new UserError("a proof covers one answer, so it cannot go with --models");
    }
    return new SolveRequest(
        arguments,
        input,
        goal,
        ConfigCommand.effective(arguments),
        settings(arguments),
        arguments.nanoseconds(Flag.TIMEOUT, NO_TIMEOUT),
        proof,
        proofFormat(arguments),
        guard.claim("statistics", arguments.value(Flag.STATS)));
  }

  public boolean has(Flag flag) {
    return arguments.has(flag);
  }

  private static RunSettings settings(Arguments arguments) {
    long threads =
        arguments.number(Flag.THREADS, 1, RunSettings.MAX_THREADS, RunSettings.DEFAULT_THREADS);
    return RunSettings.defaults()
        .withThreads((int) threads)
        .withSeed(arguments.seed())
        .withConflictLimit(
            arguments.number(Flag.CONFLICTS, 0, Long.MAX_VALUE, RunSettings.NO_LIMIT))
        .withDeterministic(arguments.has(Flag.DETERMINISTIC));
  }

  private static @Nullable String proofName(Arguments arguments) {
    String operand = arguments.operand(1);
    if (operand != null && arguments.has(Flag.PROOF)) {
      throw new UserError("the proof is named twice: by --proof and by '" + operand + "'");
    }
    return operand == null ? arguments.value(Flag.PROOF) : operand;
  }

  private static ProofFormat proofFormat(Arguments arguments) {
    String format = arguments.value(Flag.PROOF_FORMAT);
    if (format == null || format.equals("binary")) {
      return ProofFormat.BINARY;
    }
    if (format.equals("text")) {
      return ProofFormat.TEXT;
    }
    throw arguments.wrongValue(Flag.PROOF_FORMAT, "binary or text");
  }
}
