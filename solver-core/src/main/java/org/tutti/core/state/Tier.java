package org.tutti.core.state;

/** How safe a learned clause is from deletion. */
public enum Tier {
  /** Kept for ever. */
  CORE,

  /** Kept while it is used. */
  TIER2,

  /** Competes for its place. */
  LOCAL
}
