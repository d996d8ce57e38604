package org.tutti.portfolio.run;

import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.link.Links;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/** What a portfolio needs of a solver. Tests put faulty ones in its place. */
interface Engine {
  /** Is called on the thread that will run the engine. */
  interface Factory {
    Engine create(Formula formula, MemberSettings seat, Links links);
  }

  Status solve(long conflictLimit);

  Model model();

  Counters statistics();
}
