package org.tutti.cli.terminal;

import java.util.Objects;

/** What the command knows of itself. */
public final class Program {
  /** Where the solvers that a bench starts begin. */
  public static final String MAIN_CLASS = "org.tutti.cli.Main";

  private Program() {}

  public static String version() {
    // Classes outside a jar have no manifest.
    return Objects.requireNonNullElse(
        Program.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
