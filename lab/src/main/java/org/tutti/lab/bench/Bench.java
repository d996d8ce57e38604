package org.tutti.lab.bench;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.Answers;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsFile;
import org.tutti.lab.results.Run;
import org.tutti.lab.results.Trial;

/** Makes the runs that a results file still lacks, and stores each as it ends. */
public final class Bench {
  /** Hears of the progress. */
  public interface Listener {
    void finished(Job job, Run run, double secondsLeft);

    /** Hears of a wrong answer or a new disagreement. */
    void alarm(String sentence);
  }

  private final ResultsFile file;
  private final double timeout;
  private final List<Contender> contenders;
  private final Queue<Job> pending = new ArrayDeque<>();

  /** Earlier runs are not among these, or a contender to be redone would get its twin's again. */
  private final Map<Trial, Run> made = new HashMap<>();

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

  public int runsLeft() {
    return pending.size();
  }

  /** Returns whether all runs are made, which they are unless the runner was stopped. */
  public boolean run(Runner runner, Listener listener) throws IOException {
    for (Job job = pending.peek(); job != null; job = pending.peek()) {
      Run twin = twinOf(job);
      Run run = twin == null ? runner.run(job, timeout) : twin.copyFor(job.trial());
      if (run == null) {
        return false;
      }
      file.add(run);
      made.put(run.trial(), run);
      pending.remove();
      boolean agreed = answers.disagreement(job.formula()) == null;
      remember(run);
      listener.finished(job, run, forecast.seconds(pending));
      tell(listener, Answers.wrongAnswer(job.formula(), run));
      tell(listener, agreed ? answers.disagreement(job.formula()) : null);
    }
    return true;
  }

  private @Nullable Run twinOf(Job job) {
    for (Contender other : contenders) {
      Run run = made.get(new Job(job.formula(), other, job.seed()).trial());
      if (run != null && other.runsLike(job.contender())) {
        return run;
      }
    }
    return null;
  }

  private void remember(Run run) {
    answers.add(run);
    forecast.add(run);
  }

  private static void tell(Listener listener, @Nullable String alarm) {
    if (alarm != null) {
      listener.alarm(alarm);
    }
  }
}
