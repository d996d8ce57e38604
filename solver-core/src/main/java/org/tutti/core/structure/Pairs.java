package org.tutti.core.structure;

/** A repeatable list of the edges of a graph whose vertices count from 1. */
interface Pairs {
  /** Takes two different vertices. The same pair may come again, and its weights then add up. */
  interface Visitor {
    void visit(int first, int second, float weight);
  }

  void forEach(Visitor visitor);
}
