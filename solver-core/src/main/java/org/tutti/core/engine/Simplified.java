package org.tutti.core.engine;

import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Reconstruction;

/**
 * A formula that is satisfiable exactly if the input is, and the way back to the input's models.
 *
 * @param formula over variables numbered from 1 without gaps; one empty clause if it was refuted
 * @param reconstruction turns its models into models of the input
 */
public record Simplified(Formula formula, Reconstruction reconstruction) {}
