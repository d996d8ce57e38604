package org.tutti.cli.solve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Within;
import picocli.CommandLine.Option;

/** What the callers of MiniSat and its descendants pass. */
final class MiniSatFlags {
  private static final long NOT_GIVEN = -1;

  @Option(names = "--result", paramLabel = "FILE", description = "Write MiniSat's result file.")
  @Nullable Path resultFile;

  @Option(
      names = "-verb",
      paramLabel = "N",
      description = "As in MiniSat: 0 is --quiet, 2 is --verbose, and PROOF is --result.")
  @Within(min = 0, max = 2)
  long verbosity = NOT_GIVEN;

  @Option(
      names = "-cpu-lim",
      paramLabel = "N",
      description = "As in MiniSat: give up after N processor seconds, and PROOF is --result.")
  @Within(min = 0)
  long processorSeconds = NOT_GIVEN;

  /** Returns whether the line was written for MiniSat, whose second argument is no proof. */
  boolean claimsSecondOperand() {
    return verbosity != NOT_GIVEN || processorSeconds != NOT_GIVEN;
  }

  /** A limit of 0 is none. */
  boolean isOutOfProcessorTime() {
    Double spent = processorSeconds > 0 ? OwnProcess.cpuSeconds() : null;
    return spent != null && spent >= processorSeconds;
  }
}
