package org.tutti.lab.study;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.state.Observer;
import org.tutti.lab.store.Database;

/** Observes one run for a study. */
interface Recorder extends Observer {
  /** Returns where the solver gets other solvers' clauses from, if it does. */
  default @Nullable ClauseExchange exchange() {
    return null;
  }

  /** Returns where the solver writes its proof, if it does. */
  default @Nullable ProofLog proof() {
    return null;
  }

  /** Does what is left once the search has ended, and returns a remark for the user, or "". */
  default String conclude(Satisfiability status) throws IOException {
    return "";
  }

  /** Writes the study's rows, once the run has ended. */
  void save(Database database, long run) throws IOException;
}
