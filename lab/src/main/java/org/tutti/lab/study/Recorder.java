package org.tutti.lab.study;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.state.Observer;
import org.tutti.lab.store.Database;

/** Observes one run for a study. */
interface Recorder extends Observer {
  /** Returns where the solver gets other solvers' clauses from, if it does. */
  default @Nullable ClauseExchange exchange() {
    return null;
  }

  /** Writes the study's rows, once the run has ended. */
  void save(Database database, long run) throws IOException;
}
