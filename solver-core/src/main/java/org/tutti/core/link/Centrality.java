package org.tutti.core.link;

/** An immutable estimate of the betweenness of the input's variables. */
public interface Centrality {
  /** Returns the centrality, from 0 to 1, of a DIMACS variable; 0 for one that is in no clause. */
  float of(int variable);

  /** Returns whether a DIMACS variable is among the most central third. */
  boolean isHigh(int variable);
}
