package org.tutti.lab.results;

/**
 * A formula of a bench.
 *
 * @param sha256 of its clauses as plain DIMACS, so the same under any name, comments or compression
 * @param path where it was found
 */
public record Instance(String sha256, String name, String path, int variables, int clauses) {}
