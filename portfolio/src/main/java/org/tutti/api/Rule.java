package org.tutti.api;

/**
 * Some constraints that a solver holds under a name until they are retracted, and that its cores
 * can blame. Get one from {@link Solver#addRule}. Rules are equal only to themselves.
 */
public final class Rule {
  private final String name;

  /** Stands for the solver, which the rule must not keep in memory. */
  final Object owner;

  /** The hidden literal that is assumed while the rule holds. */
  final int selector;

  Rule(String name, Object owner, int selector) {
    this.name = name;
    this.owner = owner;
    this.selector = selector;
  }

  /** Returns the name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
