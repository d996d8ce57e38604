package org.tutti.reasoning.bdd;

/**
 * Leaves a proof that has grown too large, or whose solve was stopped, from deep in a recursion.
 */
final class ProofAbandonedException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
