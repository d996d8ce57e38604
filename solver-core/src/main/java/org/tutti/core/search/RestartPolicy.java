package org.tutti.core.search;

import org.tutti.core.options.Option;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Restarts;

/** Says when to restart. */
interface RestartPolicy {
  void onLearned(int lbd);

  boolean isDue();

  void onRestart();

  /** Hears that the search has returned to this policy's mode. */
  default void onResume() {}

  static RestartPolicy of(Options options, Option choice) {
    return switch (options.choice(choice, Restarts.class)) {
      case LBD -> new LbdRestarts(options.real(SolverOptions.RESTART_MARGIN));
      case LUBY -> new LubyRestarts(options.integer(SolverOptions.LUBY_UNIT));
      case GEOMETRIC -> new GeometricRestarts(options.integer(SolverOptions.GEOMETRIC_UNIT));
      case LBD_WINDOW -> new WindowRestarts();
    };
  }
}
