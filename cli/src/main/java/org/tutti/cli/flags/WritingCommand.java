package org.tutti.cli.flags;

import picocli.CommandLine.Option;

/** A command that can write files. */
public abstract class WritingCommand extends Subcommand {
  @Option(
      names = {"-f", "--force"},
      description = "Let an output replace a file of another kind.")
  boolean force;

  @Override
  final boolean isForced() {
    return force;
  }
}
