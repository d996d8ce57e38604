package org.tutti.lab.train;

/**
 * A learned clause from {@code tutti study usefulness}.
 *
 * @param formula the index of its formula among those read
 * @param features in the order of {@code Features.NAMES}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ClauseSample(int formula, boolean useful, float[] features) {}
