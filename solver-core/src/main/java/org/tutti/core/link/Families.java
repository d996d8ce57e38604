package org.tutti.core.link;

/** The groups of DIMACS variables that the formula's communities and degrees single out. */
public interface Families {
  /** Returns whether a variable shares a clause with one of another community. */
  boolean isBridge(int variable);

  /** Returns whether a variable is in the third with the most neighbours. */
  boolean hasHighDegree(int variable);

  /** Returns whether a variable's community is in the most central third of the communities. */
  boolean isInCentralCommunity(int variable);
}
