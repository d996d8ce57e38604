package org.tutti.core.state;

import java.util.SplittableRandom;
import org.tutti.core.options.Options;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * What every technique works under.
 *
 * @param options what the solver was configured with
 * @param random the solver's only source of chance
 * @param counters what it has done so far
 * @param clock its ticks, and whether to stop
 */
public record Context(Options options, SplittableRandom random, Counters counters, Clock clock) {}
