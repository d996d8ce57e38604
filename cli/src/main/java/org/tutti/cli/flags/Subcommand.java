package org.tutti.cli.flags;

import java.io.IOException;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Lifetime;

/** A command. Picocli's annotations on a subclass are the one definition of its command line. */
@SuppressWarnings("NullAway.Init")
public abstract class Subcommand {
  protected RunFiles files;
  protected Console console;
  protected Lifetime process;

  /** Runs the command once its flags are filled in, and returns the exit code. */
  public final int execute(Console console, Lifetime process) throws IOException {
    this.console = console;
    this.process = process;
    files = new RunFiles(isForced());
    return run();
  }

  /** Returns whether the user, who has not asked for the help, is better served by it. */
  public boolean wantsHelp(Console console) {
    return false;
  }

  boolean isForced() {
    return false;
  }

  protected abstract int run() throws IOException;
}
