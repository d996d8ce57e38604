package org.tutti.lab.results;

/**
 * What a run is of. A results file has at most one run for each.
 *
 * @param formula its {@link Instance#sha256}
 * @param contender its {@link Contender#name}
 */
public record Trial(String formula, String contender, long seed) {}
