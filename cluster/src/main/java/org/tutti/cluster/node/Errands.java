package org.tutti.cluster.node;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.tutti.formats.formula.Formula;

/** Work that needs a node to itself, as a timed run does. The command says what it is. */
@FunctionalInterface
public interface Errands {
  /**
   * Does what {@code ClusterClient.errand} was given, and returns the reply.
   *
   * @param stop says whether the client or the node has given up
   */
  String run(String request, Formula formula, BooleanSupplier stop) throws IOException;
}
