package org.tutti.cli.flags;

import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.formula.InputFormat;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;
import picocli.CommandLine.Option;

/** The flags of every command that reads formulas. */
public final class InputFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Read the input as cnf, wcnf or opb. Default: by content and name.")
  @Nullable InputFormat format;

  @Option(names = "--relaxed", description = "Read a file that has less than its header says.")
  boolean relaxed;

  @Option(names = "--strict", description = "Treat every warning about the input as an error.")
  boolean strict;

  public ReadSettings settings() {
    if (strict && relaxed) {
      throw new UserError("--strict and --relaxed exclude each other");
    }
    Strictness lenient = relaxed ? Strictness.RELAXED : Strictness.NORMAL;
    return new ReadSettings(strict ? Strictness.STRICT : lenient, format);
  }
}
