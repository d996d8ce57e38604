package org.tutti.lab.results;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.tutti.lab.page.Numbers;

/** The timed runs from which other programs took cores. */
public final class BusyRuns {
  /** In cores: what the system and the bench itself may take from a run. */
  private static final double TOLERATED_SHORTFALL = 0.25;

  /** The system counts in hundredths of a second, so a smaller loss may be rounding. */
  private static final double LEAST_LOST_SECONDS = 0.1;

  /** A JVM's compiler threads raise the load above the number of its members. */
  private static final double TOLERATED_EXTRA_LOAD = 1;

  private static final double TOLERATED_SHARE_OF_TIME = 0.05;

  private final List<BenchRun> timed;
  private final List<BenchRun> busy;

  public BusyRuns(Results results) {
    timed = results.runs().stream().filter(run -> !results.contenderOf(run).simulated()).toList();
    busy = timed.stream().filter(run -> wasBusy(run, results.contenderOf(run))).toList();
  }

  /** Goes by the free cores where they are known, since the load lags and counts earlier runs. */
  public static boolean wasBusy(BenchRun run, Contender contender) {
    int cores = run.environment().cores();
    Double free = run.use().freeCores();
    if (free == null) {
      Double load = run.use().loadAverage();
      return load != null && load > Math.max(cores, contender.threads()) + TOLERATED_EXTRA_LOAD;
    }
    double shortfall = Math.min(contender.threads(), cores) - free;
    return shortfall > TOLERATED_SHORTFALL && shortfall * run.seconds() > LEAST_LOST_SECONDS;
  }

  /**
   * Returns whether they make up so much of the time that no comparison of times can be trusted.
   */
  public boolean spoilTimes() {
    return seconds(busy) > TOLERATED_SHARE_OF_TIME * seconds(timed);
  }

  /** Returns a sentence on how busy the machine was. */
  public String description() {
    OptionalDouble load =
        busy.stream()
            .map(run -> run.use().loadAverage())
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .max();
    return "The machine was busy during "
        + Numbers.whole(busy.size())
        + " of "
        + Numbers.count(timed.size(), "run")
        + (load.isEmpty() ? "" : ", at a load of up to " + Numbers.fixed(load.getAsDouble(), 1))
        + ".";
  }

  private static double seconds(List<BenchRun> runs) {
    return runs.stream().mapToDouble(BenchRun::seconds).sum();
  }
}
