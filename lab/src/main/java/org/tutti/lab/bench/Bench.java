package org.tutti.lab.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.Answers;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsFile;
import org.tutti.lab.results.StoredConfiguration;
import org.tutti.lab.results.Trial;

/** Makes the runs that a results file still lacks, and stores each as it ends. */
public final class Bench {
  /** Hears of the progress. */
  public interface Listener {
    void finished(Job job, BenchRun run, double secondsLeft);

    /** Hears of a wrong answer, a new disagreement or a lost node. */
    void alarm(String sentence);
  }

  private final ResultsFile file;
  private final double timeout;
  private final List<Contender> contenders;
  private final Set<Job> pending = new LinkedHashSet<>();
  private final Set<Job> claimed = new HashSet<>();

  /** Earlier runs are not among these, or a contender to be redone would get its twin's again. */
  private final Map<Trial, BenchRun> made = new HashMap<>();

  private final Answers answers = new Answers();
  private final Forecast forecast = new Forecast();

  /** Takes the file with what {@link ResultsFile#enter} has returned for these jobs. */
  public Bench(ResultsFile file, Results earlier, List<Job> jobs) {
    this.file = file;
    timeout = earlier.timeout();
    contenders = earlier.contenders();
    earlier.runs().forEach(this::remember);
    jobs.stream().filter(job -> earlier.run(job.trial()) == null).forEach(pending::add);
  }

  public synchronized int runsLeft() {
    return pending.size();
  }

  public synchronized boolean hasUnclaimedRuns() {
    return claimed.size() < pending.size();
  }

  /**
   * Makes runs until none is left to claim, or returns false if the runner was stopped. Several
   * threads may call this, each with a runner of its own.
   */
  public boolean run(JobRunner runner, Listener listener) throws IOException {
    for (List<Job> heat = claim(); !heat.isEmpty(); heat = claim()) {
      try {
        for (Job job : heat) {
          StoredConfiguration.requireUnchangedModels(job.contender());
          BenchRun twin = twinOf(job);
          BenchRun run = twin == null ? runner.run(job, timeout) : twin.copyFor(job.trial());
          if (run == null) {
            return false;
          }
          store(job, run, listener);
        }
      } finally {
        release(heat);
      }
    }
    return true;
  }

  /** One runner gets all contenders of a formula and seed, so that their times can be compared. */
  private synchronized List<Job> claim() {
    List<Job> heat = new ArrayList<>();
    for (Job job : pending) {
      Job first = heat.isEmpty() ? job : heat.get(0);
      if (job.seed() != first.seed() || !job.formula().equals(first.formula())) {
        break;
      }
      if (claimed.add(job)) {
        heat.add(job);
      }
    }
    return heat;
  }

  private synchronized void release(List<Job> heat) {
    heat.forEach(claimed::remove);
  }

  private synchronized void store(Job job, BenchRun run, Listener listener) throws IOException {
    file.add(run);
    made.put(run.trial(), run);
    pending.remove(job);
    claimed.remove(job);
    boolean agreed = answers.disagreement(job.formula()) == null;
    remember(run);
    long runners =
        Math.max(
            1,
            claimed.stream()
                .map(other -> List.of(other.formula(), other.seed()))
                .distinct()
                .count());
    listener.finished(job, run, forecast.seconds(pending) / (double) runners);
    tell(listener, Answers.wrongAnswer(job.formula(), run));
    tell(listener, agreed ? answers.disagreement(job.formula()) : null);
  }

  private synchronized @Nullable BenchRun twinOf(Job job) {
    for (Contender other : contenders) {
      BenchRun run = made.get(new Job(job.formula(), other, job.seed()).trial());
      if (run != null && other.runsLike(job.contender())) {
        return run;
      }
    }
    return null;
  }

  private void remember(BenchRun run) {
    answers.add(run);
    forecast.add(run);
  }

  private static void tell(Listener listener, @Nullable String alarm) {
    if (alarm != null) {
      listener.alarm(alarm);
    }
  }
}
