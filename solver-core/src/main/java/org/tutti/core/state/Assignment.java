package org.tutti.core.state;

/**
 * A solver's variables and their values.
 *
 * @param variables their number and flags
 * @param names their external numbers
 * @param trail their values, in the order of assignment
 */
public record Assignment(Variables variables, VariableMap names, Trail trail) {}
