package org.tutti.portfolio.optimize;

/** A way to bring the bounds of a cost together, in steps so short that it hears of the others. */
interface Strategy {
  /** The conflicts of one search, after which a strategy looks at the bounds again. */
  long SLICE = 2000;

  /** Does some work. The bounds have not met yet. */
  void step();
}
