package org.tutti.lab.bench;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Trial;

/** Guesses the time of a job from the most similar finished runs. */
final class Forecast {
  private static final String ANY = "";

  private final Map<List<String>, DoubleSummaryStatistics> seconds = new HashMap<>();

  void add(BenchRun run) {
    for (List<String> group : groups(run.trial())) {
      seconds.computeIfAbsent(group, key -> new DoubleSummaryStatistics()).accept(run.seconds());
    }
  }

  double seconds(Iterable<Job> jobs) {
    double sum = 0;
    for (Job job : jobs) {
      sum += seconds(job.trial());
    }
    return sum;
  }

  private double seconds(Trial trial) {
    for (List<String> group : groups(trial)) {
      DoubleSummaryStatistics known = seconds.get(group);
      if (known != null) {
        return known.getAverage();
      }
    }
    return 0;
  }

  /** The most similar come first. */
  private static List<List<String>> groups(Trial trial) {
    return List.of(
        List.of(trial.formula(), trial.contender()),
        List.of(trial.formula(), ANY),
        List.of(ANY, trial.contender()),
        List.of(ANY, ANY));
  }
}
