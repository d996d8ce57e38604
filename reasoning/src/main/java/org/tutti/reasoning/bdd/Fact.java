package org.tutti.reasoning.bdd;

import static org.tutti.core.state.Literals.not;
import static org.tutti.reasoning.bdd.Diagram.FALSE;
import static org.tutti.reasoning.bdd.Diagram.TRUE;

/** A diagram whose nodes are variables of the proof, and whose root has been proved. */
public final class Fact {
  /** The name of the false constant, which a line leaves out. */
  static final int NEVER = -2;

  /** The name of the true constant, whose lines are not written. */
  static final int ALWAYS = not(NEVER);

  final Diagram diagram;

  /** The literal of each node. */
  final int[] names;

  Fact(Diagram diagram) {
    this.diagram = diagram;
    names = new int[diagram.size()];
    names[FALSE] = NEVER;
    names[TRUE] = ALWAYS;
  }

  int rootName() {
    return names[diagram.root()];
  }
}
