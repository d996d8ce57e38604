package org.tutti.reasoning;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/** Options for the tests of this module. */
public final class Settings {
  private Settings() {}

  /** Returns the defaults, changed by settings such as {@code "parity=false twins=false"}. */
  public static Options options(String settings) {
    Options options = SolverOptions.TABLE.defaults();
    for (String setting : settings.split(" ", -1)) {
      String[] sides = setting.split("=", -1);
      options = sides.length < 2 ? options : options.with(sides[0], sides[1]);
    }
    return options;
  }
}
